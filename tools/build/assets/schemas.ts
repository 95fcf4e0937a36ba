export default function writeSchemas(): void {}
