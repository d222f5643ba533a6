import { runExamples } from "../../support/examples.ts";

Deno.test("the examples in docs/protobuf.md run", () =>
  runExamples("docs/protobuf.md", {
    files: [
      "interop/libraries/envelope.proto",
      "interop/libraries/envelope_pb.ts",
    ],
  }));
