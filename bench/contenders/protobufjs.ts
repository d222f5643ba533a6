import { fileURLToPath } from "node:url";
import protobuf from "protobufjs";
import { mapLeaves, type SetUp, withBody } from "../contender.ts";

const root = protobuf.loadSync(
  fileURLToPath(new URL("../peer_schemas/workloads.proto", import.meta.url)),
);

// Reflection compiles a function for each type, as fast as its static code.
export const setUp: SetUp = (workload) => {
  const type = root.lookupType(workload);
  const { prepare, restore } = withBody(
    workload,
    (transfer) => ({ transfer }),
    (value) => value.transfer,
  );
  return {
    prepare: (plain) =>
      type.fromObject(
        mapLeaves(prepare(plain), (leaf) =>
          typeof leaf === "bigint" ? `${leaf}` : leaf),
      ),
    restore,
    encode: (value) => type.encode(value).finish(),
    decode: (data) => type.decode(data),
  };
};
