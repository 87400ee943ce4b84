import { match, sumType, type Infer } from "casewise";

export const Invoice = sumType("Invoice", {
  Draft: () => {},
  Sent: (to: string) => ({ to }),
  Paid: (cents: number) => ({ cents }),
  Refunded: (cents: number, reason: string) => ({ cents, reason }),
});
export type Invoice = Infer<typeof Invoice>;

// Planted: Paid and Refunded were added after this was written.
export function statusLine(invoice: Invoice): string {
  return match(invoice, {
    Draft: () => "Not sent yet",
    Sent: ({ to }) => `Waiting for ${to}`,
  });
}

// Planted: a misspelt key, which the wildcard would swallow.
export function revenue(invoice: Invoice): number {
  return invoice.match({
    Piad: ({ cents }: { cents: number }) => cents,
    Refunded: ({ cents }) => -cents,
    _: () => 0,
  });
}

// Planted: the wildcard seems to hide Draft.
export function canEdit(invoice: Invoice): boolean {
  return invoice.match({
    _: () => false,
    Draft: () => true,
  });
}
