import { Op, Use } from "../facts/expressions.ts";
import type { Row } from "../facts/facts.ts";
import type { Access, Class, Member, Module, Receiver, Routine } from "./types.ts";
import type { Unit } from "./unit.ts";

const ROOT_KINDS: Partial<Record<Op, Access["rootKind"]>> = {
  [Op.Self]: "self",
  [Op.OwnClass]: "self",
  [Op.Super]: "self",
  [Op.Parameter]: "parameter",
  [Op.Variable]: "variable",
  [Op.Global]: "global",
  [Op.Import]: "global",
  [Op.Class]: "global",
};

/** An access. There are a quarter of a million in a million lines, so what is seldom asked stays in its row. */
export class RowAccess implements Access {
  decoder = "";

  constructor(
    private readonly unit: Unit,
    private readonly row: Row,
    readonly name: string,
    readonly uses: number,
    readonly user: Routine | undefined,
    readonly receiver: Receiver,
    readonly owner: Class | undefined,
    readonly member: Member | undefined,
    readonly via: Access | undefined,
  ) {}

  get module(): Module {
    return this.unit.module;
  }

  get line(): number {
    return this.unit.rows.line(this.row);
  }

  get column(): number {
    return this.unit.rows.column(this.row);
  }

  get rootKind(): Access["rootKind"] {
    return ROOT_KINDS[this.unit.rows.op(this.#rootRow)!] ?? "other";
  }

  get root(): string {
    return this.rootKind === "other" ? "" : this.unit.rows.name(this.#rootRow);
  }

  get source(): string {
    return this.uses & Use.Written ? writtenName(this.unit, this.unit.rows.other(this.row)) : "";
  }

  get #rootRow(): Row {
    const { rows } = this.unit;
    let row = this.row;
    while (
      rows.op(row) === Op.Member || rows.op(row) === Op.Item ||
      (rows.op(row) === Op.Call && rows.op(rows.base(row)) === Op.Member)
    ) {
      row = rows.base(row);
    }
    return row;
  }
}

/** The name of a variable or member; empty for anything else. */
export function writtenName({ rows }: Unit, row: Row): string {
  const op = rows.op(row);
  return op === Op.Member || op === Op.Parameter || op === Op.Variable || op === Op.Global
    ? rows.name(row)
    : "";
}
