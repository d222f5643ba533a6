import type * as model from "../../model/model.ts";
import {
  type Code,
  code,
  type Identifier,
  identifier,
  isNamed,
  locals,
  NOTHING,
  objectLiteral,
  type Part,
} from "../code.ts";
import { upperFirst } from "../names.ts";
import { promotedFields } from "../promotion.ts";
import { Described } from "./described.ts";
import type { Routine } from "./routines.ts";
import { knownSum, type Pass, type WireType } from "./wire_type.ts";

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

/** Fields in a row. Each of its functions reads as a list of them. */
export class StructType extends Described<model.StructType> {
  #members: Map<model.NodeId, Member> | undefined;
  #promoted: Member[] | undefined;

  get members(): Member[] {
    return [...this.#byId().values()];
  }

  get promoted(): Member[] {
    const { model, names } = this.module;
    return this.#promoted ??= promotedFields(model, names, this.definition).map(
      ({ field, owner, via }) => ({
        ...this.#member(field, owner),
        via: this.#byId().get(via!.id)!,
      }),
    );
  }

  defaultValue(): Code {
    // Linters take a bare `new Array()` for the global.
    return code`new ${this.type()}(${
      isNamed(this.type(), "Array") ? code`{}` : NOTHING
    })`;
  }

  sizer(pass: Pass): Routine {
    const { fields, size } = this.definition;
    // Fields that are each small leave nothing to measure, whatever their sum.
    if (fields.every((field) => this.module.isSizeKnown(field.size, pass))) {
      return this.routines.define(
        pass,
        () => [[code`_value«: ${this.type()}»`], code`number`],
        () => code`return ${size.most};`,
      );
    }
    return this.routines.size(pass, () => {
      const sizes = this.#onWire().map(({ field, type, property }) =>
        this.module.size(type, code`value.${property}`, pass, field.size)
      );
      const terms = sizes.filter((size) => typeof size !== "number");
      return code`
        ${this.#descend()}
        let total = ${knownSum(sizes)};
        ${terms.map((size) => code`total += ${size};`)}
        return total;
      `;
    });
  }

  writer(): Routine {
    return this.routines.write(() => {
      const { module: codec } = this;
      const members = this.#onWire();
      // Tied fields are read once, so a getter can't give two lengths.
      const tied = members.filter(({ field }) => field.tie);
      const valueOf = ({ field, property }: Member): Code =>
        field.tie ? codec.scope.local(property.text) : code`value.${property}`;
      const body = code`
        ${this.#descend()}
        ${
        tied.map((member) =>
          code`const ${valueOf(member)} = value.${member.property};`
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

  reader(): Routine {
    return this.routines.read(() => {
      if (this.#isEmpty()) return code`return ${this.defaultValue()};`;
      return this.routines.withStep(code`
        ${this.#descend(code`source.at`)}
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
      ) => [field.id, this.#member(field, definition)]),
    );
  }

  #member(field: model.Field, owner: model.StructType): Member {
    const place = {
      holder: this.definition,
      name: owner.name + upperFirst(field.name),
    };
    return {
      field,
      type: this.module.wireType(field.shape, place),
      property: identifier(this.module.names.property(field)),
    };
  }

  #readFields(): Code {
    const members = this.#onWire();
    const construct = (valueOf: (member: Member) => Code): Code => {
      const init = objectLiteral(
        members.map((member) => [member.property, valueOf(member)]),
      );
      return code`return new ${this.type()}(${init});`;
    };
    if (!members.some(({ field }) => field.tie)) {
      return construct(({ field, type }) => type.read(field.name));
    }
    // A tie needs its fields' lengths, so each is read into a variable.
    const valueOf = ({ property }: Member): Code =>
      this.module.scope.local(property.text);
    const reads = members.map((member) => {
      const { field, type } = member;
      return code`const ${valueOf(member)} = ${
        type.read(field.name, this.#givenLength(field, valueOf))
      };`;
    });
    return code`
      ${reads}
      ${this.#matchLengths(valueOf, code`source.at`)}
      ${construct(valueOf)}
    `;
  }

  #onWire(): Member[] {
    return this.members.filter(({ field }) => field.onWire);
  }

  #isEmpty(): boolean {
    return !this.definition.fields.some(({ onWire }) => onWire);
  }

  #descend(offset = NOTHING): Code {
    if (!this.definition.recursive) return NOTHING;
    const { maxDepth } = this.module.file;
    return code`depth = ${
      this.module.call("descend", code`depth`, maxDepth, offset)
    };`;
  }

  #expectStrings(): Code {
    const { definition, module: codec } = this;
    const holders = definition.fields.filter(({ shape, onWire }) =>
      onWire && codec.reaches.strings.ofShape(shape, definition)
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
    return this.members.flatMap((member) => {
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
