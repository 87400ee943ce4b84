import { match, P } from "casewise";
import { match as tsMatch } from "ts-pattern";

export enum Carrier {
  Post = "post",
  Courier = "courier",
  Pickup = "pickup",
}

export interface Parcel {
  carrier: Carrier;
  zone: "home" | "abroad";
  grams: number;
}

// Planted: a pickup has no case, so it silently takes no time at all.
export function deliveryDays({ carrier }: Parcel): number {
  let days = 0;
  switch (carrier) {
    case Carrier.Post:
      days = 4;
      break;
    case Carrier.Courier:
      days = 1;
      break;
  }
  return days;
}

// Planted: the band for letters lies inside the one above it.
export function postage({ grams }: Parcel): number {
  return match(grams)
    .case(P.range(0, 2000), () => 490)
    .case(P.range(0, 100), () => 120)
    .default(() => 990)
    .parse();
}

// Planted: one combination throws, in code that uses ts-pattern.
export function customsForm({ carrier, zone }: Parcel): string | null {
  return tsMatch({ carrier, zone })
    .with({ zone: "home" }, () => null)
    .with({ carrier: Carrier.Post }, () => "CN22")
    .with({ carrier: Carrier.Pickup }, () => null)
    .run();
}
