import type * as model from "../../model/model.ts";
import {
  type Code,
  code,
  type Identifier,
  identifier,
  isNamed,
  join,
  NOTHING,
  objectLiteral,
} from "../code.ts";
import { promotedFields } from "../promotion.ts";
import { Named } from "./base.ts";
import { HiddenBytesType } from "./bytes.ts";
import { TieCode } from "./ties.ts";
import { readRun, varintRunIn } from "./varint_run.ts";
import { returnEnd, returnSum, type WireType } from "./wire_type.ts";

/** A property of the class, with its field and wire type. */
export interface Member {
  field: model.Field;
  type: WireType;
  property: Identifier;
  /** The embedded struct that it is promoted from, if it is. */
  via?: Member;
}

/** With this many strings of its own, a struct reads them from a text window. */
const MANY_STRINGS = 4;

/** What a field holds, in the struct `value`. */
function propertyOf({ field, type, property }: Member): Code {
  return field.hidden ? type.defaultValue() : code`value.${property}`;
}

/** Fields in a row. Each of its functions reads as a list of them. */
export class StructType extends Named<model.StructType> {
  protected override readonly isEmpty: boolean = !this.definition.fields
    .some(({ onWire }) => onWire);
  #fields: Member[] | undefined;

  /** Its own properties. A hidden field is none. */
  get members(): Member[] {
    return this.#all().filter(({ field }) => !field.hidden);
  }

  get promoted(): Member[] {
    const { model, names } = this.module;
    return promotedFields(model, names, this.definition).map(
      ({ field, via }) => ({ ...this.#member(field), via: this.#member(via!) }),
    );
  }

  defaultValue(): Code {
    const type = this.type();
    // Linters take a bare `new Array()` for the global.
    const init = isNamed(type, "Array") ? code`undefined` : NOTHING;
    return code`new ${type}(${init})`;
  }

  protected override sizeBody(): Code {
    const sizes = this.#onWire().map((member) =>
      this.module.size(member.type, propertyOf(member), member.field.size)
    );
    return join([this.descend(), returnSum(sizes)], "\n");
  }

  protected override writeBody(): Code {
    const { runtime, definition: { name } } = this;
    const members = this.#onWire();
    const valueOf = (member: Member): Code =>
      member.field.tie ? this.#variable(member) : propertyOf(member);
    // Tied fields are read once, so a getter can't give two lengths.
    const reads = members.filter(({ field }) => field.tie).map((member) =>
      code`const ${valueOf(member)} = ${propertyOf(member)};`
    );
    const writes = members.map((member) =>
      member.type.write(valueOf(member), member.field.name)
    );
    const ties = this.#ties();
    const body = code`
      ${this.descend()}
      ${reads}
      ${ties.guards()}
      ${returnEnd(writes, ties.checks(NOTHING))}
    `;
    return code`
      if (!(value instanceof ${this.type()})) {
        throw ${runtime.notInstance}(${name}, value, step);
      }
      ${this.withStep(body)}
    `;
  }

  protected override readBody(): Code {
    if (this.isEmpty) return code`return ${this.defaultValue()};`;
    return this.withStep(code`
      ${this.descend(code`source.at`)}
      ${this.#expectStrings()}
      ${this.#readFields()}
    `);
  }

  /** Made on first use, since a field's type may hold this one. */
  #all(): Member[] {
    const { fields } = this.definition;
    return this.#fields ??= fields.map((field) => this.#member(field));
  }

  #member(field: model.Field): Member {
    const { module: codec } = this;
    const { shape, hidden } = field;
    const isSkipped = hidden && shape.kind === "bytes" &&
      HiddenBytesType.suits(shape);
    return {
      field,
      type: isSkipped
        ? new HiddenBytesType(codec, shape, this.definition.name)
        : codec.wireType(shape),
      property: identifier(
        hidden ? `hidden_${field.name}` : codec.names.property(field),
      ),
    };
  }

  #variable({ property }: Member): Code {
    return this.module.scope.local(property.text);
  }

  #ties(): TieCode {
    const tied = this.#onWire().filter(({ field }) => field.tie);
    return new TieCode(
      this.module,
      tied.map((member) => ({ ...member, variable: this.#variable(member) })),
    );
  }

  #readFields(): Code {
    const members = this.#onWire();
    const variable = (member: Member): Code => this.#variable(member);
    const ties = this.#ties();
    const read = ({ field, type }: Member): Code =>
      type.read(field.name, ties.givenLength(field));
    const fields = members.map(({ field }) => field);
    const [runStart, runEnd] = varintRunIn(fields) ?? [0, 0];
    // The first fields need statements. The rest are read as the constructor's argument.
    const stated = fields.some(({ tie }) => tie)
      ? fields.length
      : Math.max(runEnd, fields.findLastIndex(({ hidden }) => hidden) + 1);
    const statements = members.slice(0, stated).map((member) =>
      member.field.hidden
        ? code`${read(member)};`
        : code`const ${variable(member)} = ${read(member)};`
    );
    const run = members.slice(runStart, runEnd).map((member) => ({
      field: member.field,
      variable: variable(member),
      read: read(member),
    }));
    if (runEnd) {
      statements.splice(runStart, run.length, readRun(this.module, run));
    }
    const entries = members.flatMap((member, index): [string, Code][] =>
      member.field.hidden
        ? []
        : [[member.property.text, (index < stated ? variable : read)(member)]]
    );
    const made = entries.length
      ? code`new ${this.type()}(${objectLiteral(Object.fromEntries(entries))})`
      : this.defaultValue();
    return code`
      ${statements}
      ${ties.checks(code`source.at`)}
      return ${made};
    `;
  }

  #onWire(): Member[] {
    return this.#all().filter(({ field }) => field.onWire);
  }

  #expectStrings(): Code {
    const { definition, module: codec } = this;
    const holders = definition.fields.filter(({ shape, onWire }) =>
      onWire && codec.reaches.strings(shape, codec.file.id)
    );
    return holders.length >= (definition.recursive ? 1 : MANY_STRINGS)
      ? code`${codec.runtime.expectStrings}(source);`
      : NOTHING;
  }
}
