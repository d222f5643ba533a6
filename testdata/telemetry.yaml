package: telemetry
comment: uses each part of XDR.
format: xdr
max_length: 64
types:
  Unit: { enum: { values: [{ Invalid: -1 }, Volts, { Degrees: 256 }] } }
  Reading:
    oneof:
      cases:
        - Missing: -1
        - Count: uint64
        - Level: float64
        - Raw: { tag: other, value_type: bytes }
  Note:
    fields:
      - { name: Text, value_type: bytes, text: utf8 }
      - { name: Next, value_type: Note, optional: true }
  Report:
    fields:
      - {
          name: Magic,
          value_type: uint32,
          hidden: true,
          require: { equals: 0xfeed0001 },
        }
      - { name: Serial, value_type: bytes, require: { length: 3 } }
      - { name: Name, value_type: string }
      - { name: Online, value_type: bool }
      - { name: Charge, value_type: uint8 }
      - { name: Tilt, value_type: int16 }
      - { name: Odometer, value_type: int128 }
      - { name: Unit, value_type: Unit }
      - { name: Readings, structure_type: array, value_type: Reading }
      - {
          name: Samples,
          structure_type: array,
          value_type: float32,
          typed_array: true,
        }
      - {
          name: Pins,
          structure_type: array,
          value_type: uint16,
          typed_array: true,
        }
      - { name: Faults, structure_type: map, key_type: int32, value_type: bool }
      - { name: Checksum, value_type: uint32, byte_order: little }
      - { name: Notes, value_type: Note, optional: true }
