export const HELP =
  `Ranger reads a YAML schema and writes TypeScript or JavaScript classes that
encode to bytes and decode from them. Each value has exactly one encoding, in
Ranger's own format or in that of BCS, Borsh, Bitcoin or XDR.

ranger SCHEMA PREFIX [FLAGS]
  Generates the codec PREFIX.ts, with its tests, fuzzer and benchmarks. Each
  schema that SCHEMA imports is written beside it. If PREFIX is a folder or ends
  in /, the files go into that folder and are named after the schema's package.
    --target ts|js       The language to write. js gives ES modules with .d.ts
                         files. The default is ts, or js if PREFIX ends in .js.
    --runner deno|node|vitest|jest
                         The tool that will run the tests. The default is deno.
                         Benchmarks are written for deno only.
    --import-extension ts|js|none
                         How relative imports end. The default suits the target
                         and the runner.
    --runtime SPECIFIER  The module from which generated code imports the runtime.
    --check              Write nothing, and exit 1 if a file is stale or missing.
    --watch              Generate again whenever SCHEMA or an import changes.
    -c, --code   -t, --test   -f, --fuzz   -b, --bench
                         Which files to write. All are on by default. Turn one
                         off with --no-test or --test=false.
  Example: ranger ledger.yaml src/ledger --runner vitest

ranger encode SCHEMA TYPE [FILE] [--hex|--base64|--base58]
  Reads a value as JSON and writes its bytes.
  Example: ranger encode ledger.yaml Transaction tx.json > tx.bin

ranger decode SCHEMA TYPE [FILE] [--hex|--base64|--base58] [--lenient]
  Reads bytes and writes their value as JSON. With --lenient, it accepts padded
  varints and trailing bytes.
  Example: ranger decode ledger.yaml Transaction tx.bin

ranger inspect SCHEMA TYPE [FILE] [--hex|--base64|--base58] [--lenient]
  Shows which field each byte belongs to, and where invalid bytes go wrong.
  Example: echo 01 03 00 00 | ranger inspect ledger.yaml Transaction --hex

ranger breaking OLD NEW
ranger breaking --against REF SCHEMA
  Lists the changes between two versions of a schema, and exits 1 if bytes
  written under the old one would fail to decode or change their meaning. With
  --against, the old version is SCHEMA as it was at a git ref. Either OLD or NEW
  may be - for standard input.
  Example: ranger breaking --against main ledger.yaml

ranger convert DEFINITION [FILE]
  Writes the schema that a definition stands for, as YAML that you can edit and
  keep. FILE is standard output by default.
  Example: ranger convert target/idl/pool.json pool.yaml

SCHEMA is a YAML schema, or a definition: an Anchor IDL, a serde-reflection
registry, an XDR .x file or a folder of .x files.

TYPE is a type of SCHEMA, or an imported one such as common.PublicKey. FILE is
standard input by default. With --hex, --base64 or --base58, bytes are read or
written as such text.

  -h, --help     Show this text.
  -v, --version  Show the version.

The exit code is 0 for success, 1 for bad input or a failed check, and 2 for a
mistake on the command line.
`;
