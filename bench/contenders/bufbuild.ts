import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { importGenerated, type SetUp, withBody } from "../contender.ts";

const generated = await importGenerated("workloads_pb.js");

export const setUp: SetUp = (workload) => {
  const schema = generated[`${workload}Schema`];
  const { prepare, restore } = withBody(
    workload,
    (value) => ({ body: { case: "transfer", value } }),
    ({ body }) => body.value,
  );
  return {
    prepare: (plain) => create(schema, prepare(plain)),
    restore,
    encode: (value) => toBinary(schema, value),
    decode: (data) => fromBinary(schema, data),
  };
};
