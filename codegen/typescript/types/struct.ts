import type * as model from "../../model/model.ts";
import {
  type Code,
  code,
  type Identifier,
  identifier,
  isNamed,
  join,
  locals,
  NOTHING,
  objectLiteral,
  type Part,
} from "../code.ts";
import { camelCase } from "../names.ts";
import { promotedFields } from "../promotion.ts";
import { Named } from "./base.ts";
import { HiddenBytesType } from "./hidden.ts";
import { readRun, varintRunIn } from "./varint_run.ts";
import { returnSum, type Routine, type WireType } from "./wire_type.ts";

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
  #members: Map<model.NodeId, Member> | undefined;
  #promoted: Member[] | undefined;

  /** Its own properties. A hidden field is none. */
  get members(): Member[] {
    return [...this.#byId().values()].filter(({ field }) => !field.hidden);
  }

  get promoted(): Member[] {
    const { model, names } = this.module;
    return this.#promoted ??= promotedFields(model, names, this.definition).map(
      ({ field, via }) => ({
        ...this.#member(field),
        via: this.#byId().get(via!.id)!,
      }),
    );
  }

  defaultValue(): Code {
    // Linters take a bare `new Array()` for the global.
    return code`new ${this.type()}(${
      isNamed(this.type(), "Array") ? code`undefined` : NOTHING
    })`;
  }

  override sizer(): Routine {
    return this.routines.size(() => {
      const sizes = this.#onWire().map((member) =>
        this.module.size(member.type, propertyOf(member), member.field.size)
      );
      return join([this.descend(), returnSum(sizes)], "\n");
    });
  }

  override writer(): Routine {
    return this.routines.write(() => {
      const { module: codec } = this;
      const members = this.#onWire();
      // Tied fields are read once, so a getter can't give two lengths.
      const tied = members.filter(({ field }) => field.tie);
      const valueOf = (member: Member): Code =>
        member.field.tie ? this.#variable(member) : propertyOf(member);
      const body = code`
        ${this.descend()}
        ${
        tied.map((member) =>
          code`const ${valueOf(member)} = ${propertyOf(member)};`
        )
      }
        ${tied.map((member) => this.#guardTie(member, valueOf(member)))}
        ${
        members.map((member) =>
          code`at = ${member.type.write(valueOf(member), member.field.name)};`
        )
      }
        ${this.#matchLengths(valueOf, NOTHING)}
        return at;
      `;
      return code`
        if (!(value instanceof ${this.type()})) {
          ${
        codec.throw("notInstance", this.definition.name, locals`value, step`)
      }
        }
        ${members.length ? this.routines.withStep(body) : body}
      `;
    }, this.#isEmpty());
  }

  override reader(): Routine {
    return this.routines.read(() => {
      if (this.#isEmpty()) return code`return ${this.defaultValue()};`;
      return this.routines.withStep(code`
        ${this.descend(code`source.at`)}
        ${this.#expectStrings()}
        ${this.#readFields()}
      `);
    }, { isEmpty: this.#isEmpty() });
  }

  /** Made on first use, since a field's type may hold this one. */
  #byId(): Map<model.NodeId, Member> {
    const { definition } = this;
    return this.#members ??= new Map(
      definition.fields.map((
        field,
      ) => [field.id, this.#member(field)]),
    );
  }

  #member(field: model.Field): Member {
    const { module: codec } = this;
    const { shape, hidden, tie } = field;
    const isSkipped = hidden && !tie && shape.kind === "bytes" &&
      HiddenBytesType.suits(shape);
    return {
      field,
      type: isSkipped
        ? new HiddenBytesType(codec, shape)
        : codec.wireType(shape),
      property: identifier(
        hidden ? camelCase(field.name) : codec.names.property(field),
      ),
    };
  }

  #variable({ field, property }: Member): Code {
    return this.module.scope.local(
      field.hidden ? `hidden${field.id}` : property.text,
    );
  }

  #readFields(): Code {
    const members = this.#onWire();
    const variable = (member: Member): Code => this.#variable(member);
    const read = ({ field, type }: Member): Code =>
      type.read(field.name, this.#givenLength(field, variable));
    const fields = members.map(({ field }) => field);
    const [runStart, runEnd] = varintRunIn(fields) ?? [0, 0];
    // The first fields need statements. The rest are read as the constructor's argument.
    const stated = fields.some(({ tie }) => tie)
      ? fields.length
      : Math.max(runEnd, fields.findLastIndex(({ hidden }) => hidden) + 1);
    const statements = members.slice(0, stated).map((member) =>
      member.field.hidden && !member.field.tie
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
    const entries = members.flatMap((member, index): [Code, Code][] =>
      member.field.hidden
        ? []
        : [[member.property, (index < stated ? variable : read)(member)]]
    );
    const init = entries.length ? objectLiteral(entries) : undefined;
    return code`
      ${statements}
      ${this.#matchLengths(variable, code`source.at`)}
      return ${init ? code`new ${this.type()}(${init})` : this.defaultValue()};
    `;
  }

  #onWire(): Member[] {
    return [...this.#byId().values()].filter(({ field }) => field.onWire);
  }

  #isEmpty(): boolean {
    return !this.definition.fields.some(({ onWire }) => onWire);
  }

  #expectStrings(): Code {
    const { definition, module: codec } = this;
    const holders = definition.fields.filter(({ shape, onWire }) =>
      onWire && codec.reaches.strings.ofShape(shape, codec.file.id)
    );
    return holders.length >= (definition.recursive ? 1 : MANY_STRINGS)
      ? code`${codec.call("expectStrings", code`source`)};`
      : NOTHING;
  }

  /** The length of the earlier field, for one that has no prefix of its own. */
  #givenLength(
    { shape, matches }: model.Field,
    valueOf: (member: Member) => Code,
  ): Code | undefined {
    if (
      !("length" in shape) || shape.length.prefix !== "none" ||
      shape.length.fixed
    ) return undefined;
    const earlier = this.#byId().get(matches!)!;
    return earlier.type.length!(valueOf(earlier));
  }

  /** A field that is too long for its tie is bound to fail, and must not pass `maximumSize` first. */
  #guardTie({ field: { shape, tie } }: Member, value: Code): Code {
    if (!("length" in shape) || shape.length.range.most <= tie!.range.most) {
      return NOTHING;
    }
    const { module: codec } = this;
    return code`
      if (${codec.call("lengthOf", value)} > ${tie!.range.most}) {
        data = ${codec.scope.runtime("NOWHERE")};
      }
    `;
  }

  #matchLengths(valueOf: (member: Member) => Code, offset: Code): Code[] {
    const done = new Set<model.NodeId>();
    return this.#onWire().flatMap((member) => {
      const other = this.#byId().get(member.field.matches!);
      // Two fields that name each other are compared once.
      if (
        !other ||
        (done.has(other.field.id) && other.field.matches === member.field.id)
      ) return [];
      done.add(member.field.id);
      const lengths = [member, other].flatMap((
        each,
      ): Part[] => [each.type.length!(valueOf(each)), each.field.name]);
      return [code`${this.module.call("matchLengths", ...lengths, offset)};`];
    });
  }
}
