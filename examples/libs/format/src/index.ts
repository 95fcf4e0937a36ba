const COURIER_REMARK = /\/\/ TODO: .*/;

export function formatEta(minutes: number): string {
  // TODO: use Intl.RelativeTimeFormat, so that this can be translated
  return minutes < 60 ? `in ${minutes} min` : `in ${Math.round(minutes / 60)} h`;
}

// NOTE: customers see the label, so remarks must never reach it
export function publicLabel(label: string): string {
  return label.replace(COURIER_REMARK, '').trim();
}
