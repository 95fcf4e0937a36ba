import { formatEta } from '@parcel/format';

interface Scan {
  depot: string;
  time: string;
}

// TODO(#41): collapse repeated scans at one depot
//   A parcel that is held overnight shows a dozen equal rows.
export function Timeline({ scans, minutesLeft }: { scans: Scan[]; minutesLeft: number }) {
  return (
    <section>
      <h2>Arrives {formatEta(minutesLeft)}</h2>
      <p>// TODO: is what couriers write on a label they still have to scan.</p>
      {/* FIXME: two scans in the same second share a key */}
      {scans.map((scan) => (
        <li key={scan.time}>{scan.depot}</li>
      ))}
    </section>
  );
}
