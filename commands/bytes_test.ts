// `encode`, `decode` and `inspect`, run as users run them.

import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { assertBytes, bytes } from "../checks/codecs/bytes.ts";
import { inTempFolder, repoPath } from "../checks/system/paths.ts";
import {
  ranger,
  RANGER_COMMAND,
  run,
  succeed,
} from "../checks/system/process.ts";
import { Bulk } from "../testdata/generated/extras.ts";

const SHAPES = repoPath("testdata/shapes.yaml");
const EXTRAS = repoPath("testdata/extras.yaml");
const PIN = { Point: { X: 257, Y: 128 }, Note: { Text: "0xx" } };
const HAS_SCRIPT = Deno.build.os === "linux" &&
  await run("script", ["--version"]).then(() => true, () => false);

const shellCommand = (args: string[]) =>
  `${RANGER_COMMAND} '${args.join("' '")}'`;

async function assertFails(args: string[], input: string, message: string) {
  const { code, stdout, stderr } = await ranger(args, { input });
  assertStringIncludes(stderr, message);
  assertEquals([code, stdout, stderr.split("\n").length], [1, "", 2]);
}

Deno.test("encode and decode, through pipes and files", () =>
  inTempFolder(async (cwd) => {
    const encoded = await succeed(
      ranger(["encode", SHAPES, "Pin"], {
        input: `\ufeff${JSON.stringify(PIN)}`,
      }),
    );
    assertBytes(encoded.bytes, "8102800003307878");
    Deno.writeFileSync(`${cwd}/pin.bin`, encoded.bytes);
    const decoded = await succeed(
      ranger(["decode", SHAPES, "Pin", "pin.bin"], { cwd }),
    );
    assertEquals(JSON.parse(decoded.stdout), PIN);
    assertEquals(
      (await succeed(
        ranger(["encode", "--hex", SHAPES, "Pin", "-"], {
          input: decoded.stdout,
        }),
      )).stdout,
      "8102800003307878\n",
    );
  }));

Deno.test("--hex takes spaces, line ends, either case and 0x", async () => {
  const { stdout } = await succeed(
    ranger(["decode", SHAPES, "Point", "--hex"], {
      input: " 0xAc 0X02\r\nfF\t00\n",
    }),
  );
  assertEquals(JSON.parse(stdout), { X: 300, Y: 255 });
});

Deno.test("decode is strict unless --lenient, and escapes what a terminal obeys", async () => {
  await assertFails(
    ["decode", SHAPES, "Note", "--hex"],
    "8200c29b",
    "ErrNonCanonical: Note.Text: varint 2 is padded (at byte 0)",
  );
  assertStringIncludes(
    (await succeed(
      ranger(["decode", SHAPES, "Note", "--hex", "--lenient"], {
        input: "8200c29b ff",
      }),
    )).stdout,
    '"\\u009b"',
  );
});

Deno.test("bad input is one line that names the cause", async () => {
  await assertFails(
    ["decode", SHAPES, "piont"],
    "",
    "has no type `piont`; did you mean `Point`?",
  );
  await assertFails(
    ["decode", SHAPES, "Point", "gone.bin"],
    "",
    "cannot read gone.bin: no such file",
  );
  await assertFails(
    ["decode", SHAPES, "Point", "--hex"],
    "00\n0g",
    "standard input:2:2: `g` is not a hex digit",
  );
  await assertFails(
    ["decode", SHAPES, "Point", "--hex"],
    "000",
    "an odd number of hex digits",
  );
  await assertFails(
    ["decode", EXTRAS, "Account", "--hex"],
    "00",
    "Account.Id: Uuid is an external type",
  );
  await assertFails(
    ["encode", SHAPES, "Point"],
    "{",
    "standard input is not valid JSON",
  );
  await assertFails(
    ["encode", SHAPES, "Point"],
    '{"X":65536,"Y":0}',
    "ErrTooLarge: Point.X",
  );
  await assertFails(
    ["encode", SHAPES, "Point"],
    '{"X":1}',
    "Point.Y: key is missing",
  );
});

Deno.test("a 16 MB message goes there and back, and a closed pipe is no error", () =>
  inTempFolder(async (cwd) => {
    const data = new Bulk({ data: new Uint8Array(16 << 20).fill(7) }).marshal();
    Deno.writeFileSync(`${cwd}/big.bin`, data);
    const json = await succeed(
      ranger(["decode", EXTRAS, "Bulk", "big.bin"], { cwd }),
    );
    const again = await succeed(
      ranger(["encode", EXTRAS, "Bulk"], { input: json.bytes }),
    );
    assertEquals(
      again.bytes.length === data.length &&
        again.bytes.every((byte, at) => byte === data[at]),
      true,
    );
    const cut = await succeed(
      run("bash", [
        "-o",
        "pipefail",
        "-c",
        `${shellCommand(["decode", EXTRAS, "Bulk", "big.bin"])} | head -c 1`,
      ], { cwd }),
    );
    assertEquals([cut.stdout, cut.stderr], ["{", ""]);
  }));

Deno.test("inspect lists maps, escapes controls and shortens long values", async () => {
  const input = bytes("01 021b41 ac02  00  01 10 03010203");
  assertEquals(
    (await succeed(ranger(["inspect", EXTRAS, "Maps"], { input }))).stdout,
    `\
offset  bytes                      field          value
     0                             Maps           Maps
     0  01                           Counts       1 item
     1  02                             [0] key    length 2
     2  1b 41                          [0] key    "\\u001bA"
     4  ac 02                          [0] value  300
     6  00                           Switches     0 items
     7  01                           Swatches     1 item
     8  10                             [0] key    Blue (tag 16)
     9  03                             [0] value  length 3
    10  01 02 03                       [0] value  010203
`,
  );
  const long = new Bulk({ words: Array(100).fill(1), texts: ["é".repeat(50)] })
    .marshal();
  const { stdout } = await succeed(
    ranger(["inspect", EXTRAS, "Bulk"], { input: long }),
  );
  assertMatch(stdout, /65 {2}(01 ){8}… +\[64…\] +36 more items\n/);
  assertMatch(stdout, /"é{24}"… \(100 bytes\)\n/);
});

Deno.test("inspect shows all up to a fault, marks it, and exits 1", async () => {
  const { code, stdout, stderr } = await ranger([
    "inspect",
    SHAPES,
    "Pin",
    "--hex",
  ], { input: "01 0200 11 6161" });
  assertEquals([code, stderr], [
    1,
    "ranger: ErrTooMany: Pin.Note.Text: found 17, over the limit of 16 (at byte 3)\n",
  ]);
  assertMatch(
    stdout,
    /1 {2}02 00 +Y +2\n.*\n +3 {2}11 61 61 +Text +<-- ErrTooMany: found 17, over the limit of 16\n$/,
  );
});

Deno.test(
  "a terminal gets colour unless NO_COLOR is set, and never raw bytes",
  { ignore: !HAS_SCRIPT },
  async () => {
    const onTerminal = async (line: string, NO_COLOR: string) =>
      (await succeed(
        run("script", ["-qec", line, "/dev/null"], {
          env: { NO_COLOR, TERM: "xterm" },
        }),
      )).stdout;
    const inspect = `echo 010200 | ${
      shellCommand(["inspect", SHAPES, "Point", "--hex"])
    }`;
    assertStringIncludes(await onTerminal(inspect, ""), "\x1b[32m2\x1b[0m");
    assertEquals((await onTerminal(inspect, "1")).includes("\x1b"), false);
    assertEquals(
      (await succeed(run("bash", ["-c", inspect], { env: { NO_COLOR: "" } })))
        .stdout.includes("\x1b"),
      false,
    );
    assertMatch(
      await onTerminal(
        `echo '{"X":27,"Y":7}' | ${shellCommand(["encode", SHAPES, "Point"])}`,
        "1",
      ),
      /\n1b0700\r\n$/,
    );
  },
);
