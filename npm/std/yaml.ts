// `@std/yaml`, on the library that it descends from.

// @ts-types="@types/js-yaml"
import { FAILSAFE_SCHEMA, loadAll, YAMLException } from "js-yaml";

export class YamlSyntaxError extends SyntaxError {
  readonly line: number;
  readonly column: number;

  constructor({ reason, mark }: YAMLException) {
    super(reason);
    this.line = (mark?.line ?? 0) + 1;
    this.column = (mark?.column ?? 0) + 1;
  }
}

export function parseAll(
  text: string,
  options: { schema: "failsafe"; allowDuplicateKeys?: boolean },
): unknown[] {
  try {
    return loadAll(text, null, {
      schema: FAILSAFE_SCHEMA,
      json: options.allowDuplicateKeys ?? false,
    });
  } catch (error) {
    throw error instanceof YAMLException ? new YamlSyntaxError(error) : error;
  }
}
