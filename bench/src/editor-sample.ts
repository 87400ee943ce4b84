/** The types that the sample file imports. */
export const MODEL = `import { sumType, type Infer } from "casewise";

export enum Priority { Low, Normal, High, Urgent }
export type Region = "north" | "south" | "east" | "west";
export interface Line { sku: string; quantity: number; price: number }
export interface Order { id: string; region: Region; priority: Priority; gift: boolean; lines: Line[] }

export type OrderEvent =
  | { type: "placed"; order: Order }
  | { type: "paid"; id: string; amount: number }
  | { type: "shipped"; id: string; carrier: string }
  | { type: "returned"; id: string; reason?: string };

export const Payment = sumType("Payment", {
  Card: (last4: string) => ({ last4 }),
  Transfer: (iban: string) => ({ iban }),
  Cash: () => {},
});
export type Payment = Infer<typeof Payment>;
`;

const HEADER = `import { match, P } from "casewise";
import { Payment, Priority, type Line, type Order, type OrderEvent } from "./model";

export const revision = 0;
`;

/** Each section ends with one of these in turn. */
const MATCHES: readonly ((n: number) => string)[] = [
  (n) => `export function describeEvent${n}(event: OrderEvent): string {
  switch (event.type) {
    case "placed":
      return \`order \${event.order.id}\`;
    case "paid":
      return event.amount.toFixed(2);
    case "shipped":
      return event.carrier.toUpperCase();
    case "returned":
      return event.reason ?? "no reason";
  }
}`,
  (n) => `export function describePayment${n}(payment: Payment): string {
  return match(payment, {
    Card: ({ last4 }) => \`card \${last4}\`,
    Transfer: ({ iban }) => iban.slice(0, ${n}),
    Cash: () => "cash",
  });
}`,
  (n) => `export function deadline${n}(order: Order): number {
  switch (order.priority) {
    case Priority.Low:
    case Priority.Normal:
      return ${n} + order.lines.length;
    case Priority.High:
      return 2;
    case Priority.Urgent:
      return 1;
  }
}`,
  (n) => `export function shipping${n}(order: Order): number {
  return match(order)
    .case({ priority: Priority.Urgent }, ({ lines }) => lines.length * ${n})
    .case({ region: P.or("north", "south"), gift: true }, () => 7)
    .case({ region: P.or("east", "west") }, () => 5)
    .case({ gift: false }, () => 3)
    .parse();
}`,
];

const ordinaryCode = (n: number): string => `export interface Summary${n} {
  readonly total: number;
  readonly bySku: Map<string, Line[]>;
}

export class Ledger${n} {
  private readonly orders = new Map<string, Order>();

  async load(fetchOrder: (id: string) => Promise<Order | undefined>, ids: string[]): Promise<void> {
    const found = await Promise.all(ids.map((id) => fetchOrder(id)));
    for (const order of found) {
      if (order && order.lines.length > 0) this.orders.set(order.id, { ...order, gift: false });
    }
  }

  summarise(): Summary${n} {
    const lines = [...this.orders.values()].flatMap((order) => order.lines);
    const bySku = new Map<string, Line[]>();
    for (const line of lines.filter(({ quantity }) => quantity > ${n % 3})) {
      bySku.set(line.sku, [...(bySku.get(line.sku) ?? []), line]);
    }
    const total = lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
    return { total: Math.round(total), bySku };
  }
}`;

/** Application code with a complete match or switch about every 35 lines. */
export function sampleFile(lines: number): string {
  let text = HEADER;
  for (let n = 0; text.split("\n").length < lines; n++)
    text += `\n${ordinaryCode(n)}\n\n${MATCHES[n % MATCHES.length]?.(n)}\n`;
  return text;
}
