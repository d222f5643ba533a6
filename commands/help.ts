export const HELP =
  `Ranger turns a YAML schema into TypeScript classes with byte-stable encodings.

ranger SCHEMA PREFIX
  Write PREFIX.ts, PREFIX_test.ts, PREFIX_fuzz.ts and PREFIX_bench.ts. If PREFIX
  is a folder or ends in /, the files go in it, under the package's name.
    -c, --code   -t, --test   -f, --fuzz   -b, --bench
                         Each is on. Turn one off as --no-test or --test=false.
    --runtime SPECIFIER  Import the runtime from here.
    --check              Write nothing. Exit 1 if a file is stale or missing.
    --watch              Generate again whenever SCHEMA changes.
  Example: ranger ledger.yaml src/ledger

ranger encode SCHEMA TYPE [FILE] [--hex]
  Turn JSON into bytes.
  Example: ranger encode ledger.yaml Transaction tx.json > tx.bin

ranger decode SCHEMA TYPE [FILE] [--hex] [--lenient]
  Turn bytes into JSON. --lenient accepts padded varints and trailing bytes.
  Example: ranger decode ledger.yaml Transaction tx.bin

ranger inspect SCHEMA TYPE [FILE] [--hex]
  List each byte range beside its field and value, up to any fault.
  Example: echo 01 03 00 00 | ranger inspect ledger.yaml Transaction --hex

ranger breaking OLD NEW
  List the changes between two schemas. Exit 1 if bytes written under OLD fail
  or change meaning under NEW.
  Example: ranger breaking released/ledger.yaml ledger.yaml

FILE is standard input by default. With --hex, bytes are hex digits.
  -h, --help     Show this text.
  -v, --version  Show the version.

Exit codes: 0 success, 1 bad input, 2 bad usage.
`;
