package: extras
comment: covers the types that the Go original lacks, and shapes that it can't compile.
types:
  Signed:
    fields:
      - { name: Tiny, value_type: int8 }
      - { name: Short, value_type: int16 }
      - { name: Word, value_type: int32 }
      - { name: Long, value_type: int64 }
  SignedStatics:
    fields:
      - { name: Short, value_type: int16, static: true }
      - { name: Word, value_type: int32, static: true }
      - { name: Long, value_type: int64, static: true }
  Floats:
    fields:
      - { name: Single, value_type: float32 }
      - { name: Double, value_type: float64 }
  Colour:
    enum: { input: uint8, values: [Red, Green, { Blue: 16 }, Cyan] }
  Era:
    enum: {
      input: uint64,
      values: [{ First: 1 }, { Last: 0xffffffffffffffff }],
    }
  Settings:
    fields:
      - { name: Enabled, value_type: bool }
      - { name: Colour, value_type: Colour }
      - { name: Era, value_type: Era, optional: true }
      - name: Note
        value_type: string
        optional: true
        require: { max_length: 8 }
      - name: Flags
        structure_type: array
        value_type: bool
        optional: true
        require: { length: 2 }
  Maps:
    fields:
      - name: Counts
        structure_type: map
        key_type: string
        key_require: { max_length: 12 }
        value_type: uint32
        require: { max_length: 4 }
      - name: Switches
        structure_type: map
        key_type: uint16
        value_type: bool
        require: { max_length: 4 }
      - name: Swatches
        structure_type: map
        key_type: Colour
        value_type: bytes
        item_require: { max_length: 3 }
        require: { max_length: 4 }
  Uuid:
    comment: is written by hand.
    external: { from: ./uuid.ts, export: Uuid }
  Place:
    comment: is generated from another schema.
    external: { from: ./generated/shapes.ts, export: Point }
  Identity:
    interface:
      output: IdentityKind
      input: uint8
      cases:
        - ByUuid: Uuid
        - BySettings: { type: Settings, tag: 0x10 }
  Account:
    fields:
      - { name: Id, value_type: Uuid }
      - { name: Home, value_type: Place, optional: true }
      - name: Aliases
        structure_type: array
        value_type: Identity
        require: { max_length: 3 }
      - name: Visits
        structure_type: map
        key_type: int64
        value_type: Place
        require: { max_length: 3 }
  Chain:
    fields:
      - { name: Next, value_type: Chain, optional: true }
      - { name: Parent, value_type: Chain, optional: true, marshal: false }
  Forest:
    fields:
      - name: Trees
        structure_type: array
        value_type: Forest
        require: &huge { max_length: 100000000 }
  Bulk:
    fields:
      - {
          name: Words,
          structure_type: array,
          value_type: uint32,
          require: *huge,
        }
      - name: Statics
        structure_type: array
        value_type: uint32
        static: true
        require: *huge
      - {
          name: Longs,
          structure_type: array,
          value_type: uint64,
          require: *huge,
        }
      - name: Texts
        structure_type: array
        value_type: string
        item_require: *huge
        require: *huge
      - name: Data
        value_type: bytes
        require: { max_length: 18446744073709551615 }
  Tied:
    fields:
      - { name: Key, value_type: bytes, require: { length: 2 } }
      - name: Label
        value_type: string
        require: { max_length: 4 }
        match: { length_of_field: Key }
      - name: Ranks
        structure_type: map
        key_type: int8
        value_type: float32
        require: { max_length: 4 }
        match: { length_of_field: Label }
