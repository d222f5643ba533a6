package: robot
comment: uses oneofs, tuples, untagged unions and the smaller keys beside them.
format: borsh
max_length: 300
max_depth: 8
require_fields: true
imports: [./telemetry.yaml]
types:
  Key: { value_type: bytes, text: base58, require: { length: 32 } }
  Point: { tuple: [int8, int8] }
  Route: { structure_type: array, value_type: Point, length_prefix: uint8 }
  Heading:
    enum:
      input: int8
      values: [{ Back: -1 }, Still, { Ahead: { comment: is the usual way. } }]
  Command:
    comment: is one step of a program.
    oneof:
      cases:
        - Stop
        - Wait: uint16
        - Say: { value_type: string, require: { max_length: 9 }, tag: 7 }
        - Swap: { tuple: [uint8, uint8] }
        - Move:
            comment: goes along one axis.
            fields: [{ name: X, value_type: int8 }]
        - Sleep: uint16
        - Blink: { value_type: uint8, optional: true }
        - Halt: 20
        - Unknown: { tag: other }
  Plan:
    comment: holds itself with no struct between.
    oneof:
      cases:
        - Twice: Plan
        - Both: { tuple: [Plan, Plan] }
        - Any: { structure_type: array, value_type: Plan }
        - Do: Command
  Reply:
    oneof:
      input: int16
      cases:
        - Failed: { tag: -1, value_type: bytes, text: utf8 }
        - Done: { tuple: [] }
        - Vendor: { tag: other, value_type: uint32, byte_order: big }
  Program:
    fields:
      - name: Magic
        value_type: bytes
        hidden: true
        require: { length: 4, equals: "524f424f" }
      - { name: Owner, value_type: Key }
      - { name: Plan, value_type: Plan }
      - { name: Heading, value_type: Heading }
      - name: Limit
        optional: true
        tuple: [{ value_type: uint8, optional: true }]
      - name: Grid
        structure_type: array
        value_type: { structure_type: array, value_type: bool }
      - { name: Pilots, structure_type: set, value_type: Key }
      - name: Labels
        structure_type: map
        key_type: Point
        key_order: bytes
        value_type: string
      - {
          name: Known,
          structure_type: set,
          value_type: Command,
          key_order: bytes,
        }
      - name: Ports
        structure_type: map
        key_type: uint16
        value_type: float32
        key_order: bytes
        byte_order: big
  Ping:
    fields:
      - name: Magic
        value_type: bytes
        hidden: true
        require: { length: 2, equals: "5250" }
  Packet:
    comment: has no tag, as its cases start with different bytes.
    oneof:
      input: none
      cases:
        - Program: Program
        - Ping: Ping
        - Level: { value_type: uint8, require: { max: 63 } }
        - Report: telemetry.Report
  Short:
    fields:
      - { name: Version, value_type: uint16 }
      - {
          name: Steps,
          value_type: bytes,
          require: { min_length: 1, max_length: 9 },
        }
  Long:
    fields:
      - { name: Version, value_type: uint16 }
      - {
          name: Marker,
          value_type: uint8,
          hidden: true,
          require: { equals: 0 },
        }
      - { name: Route, value_type: Route }
  Log:
    interface:
      input: none
      cases: [{ ShortLog: Short }, { LongLog: Long }]
