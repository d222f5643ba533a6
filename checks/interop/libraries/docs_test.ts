import { runExamples } from "../../docs/examples.ts";

Deno.test("the examples in docs/protobuf.md run", () =>
  runExamples("docs/protobuf.md", {
    files: [
      "checks/interop/libraries/envelope.proto",
      "checks/interop/libraries/envelope_pb.ts",
    ],
  }));
