import type { Budget } from "./budget.ts";
import type { ColumnTests } from "./column-tests.ts";
import type { Piece } from "./piece.ts";
import type { Member, ObjectMember, Space } from "./space.ts";
import { splitArray } from "./split-array.ts";
import { splitOpen } from "./split-open.ts";

/** Cuts a space into the pieces that the tests in a column can tell apart. */
export function split(space: Space, tests: ColumnTests, budget: Budget): Piece[] {
  const splitMember = (member: Member): Piece[] => {
    const pieces = piecesOf(member, tests, budget);
    budget.spend(pieces.length);
    return pieces;
  };
  return space.members().flatMap((member) => {
    const pieces = splitMember(member);
    if (member.kind !== "object" || !member.lookalikes || !testsOtherKinds(tests)) return pieces;
    return [...pieces, ...member.lookalikes().flatMap(splitMember)];
  });
}

function testsOtherKinds(tests: ColumnTests): boolean {
  return (["literal", "typeOf", "range", "array"] as const).some((kind) => tests.ofKind(kind).length > 0);
}

function piecesOf(member: Member, tests: ColumnTests, budget: Budget): Piece[] {
  const phantom = member.phantom ?? false;
  switch (member.kind) {
    case "unit":
      return [{ kind: "value", member, value: member.value, phantom }];
    case "absent":
      return [{ kind: "absent", member, phantom }];
    case "open":
      return splitOpen(member, tests);
    case "array":
      return splitArray(member, tests, budget);
    case "object":
      return splitObject(member, tests, budget);
  }
}

/** A class has one parent, so the most derived class that a value belongs to settles every other. */
function splitObject(member: ObjectMember, tests: ColumnTests, budget: Budget): Piece[] {
  budget.spend(tests.ofKind("instance").length);
  const phantom = member.phantom ?? false;
  const pieces: Piece[] = [{ kind: "object", member, phantom }];
  for (const instanceOf of new Set(tests.ofKind("instance").map((test) => test.of))) {
    const relation = member.relationTo(instanceOf);
    if (relation === "some" || relation === "phantom") {
      pieces.push({ kind: "object", member, instanceOf, phantom: phantom || relation === "phantom" });
    }
  }
  return pieces;
}
