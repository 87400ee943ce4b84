import type { Status } from "./status";

export function headline(status: Status): string {
  switch (status) {
    case "placed":
    case "packed":
      return "We are getting it ready";
    case "shipped":
      return "On its way";
    case "delivered":
      return "It has arrived";
    default:
      return "Unknown";
  }
}

export function isOpen(status: Status): boolean {
  return status === "placed" || status === "packed" || status === "shipped";
}

export function canCancel(status: Status): boolean {
  return status === "placed" || status === "packed";
}
