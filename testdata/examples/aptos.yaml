package: aptos
comment: holds an unsigned Aptos transaction that calls an entry function, in BCS.
format: bcs
# Aptos allows 8 vectors and structs within each other. Each is two levels here,
# the oneof and its case's struct, and the innermost tag is one more.
max_depth: 17
types:
  Address: { value_type: bytes, require: { length: 32 } }
  Identifier:
    value_type: string
    require: { min_length: 1, max_length: 255 }
  TypeTags:
    structure_type: array
    value_type: TypeTag
    require: { max_length: 32 }
  TypeTag:
    comment: leaves out function types and the signed integers, so it refuses tags from 11 up.
    oneof:
      cases:
        - Bool
        - U8
        - U64
        - U128
        - Address
        - Signer
        - Vector: { fields: [{ name: Item, value_type: TypeTag }] }
        - Struct:
            fields:
              - { name: Address, value_type: Address }
              - { name: Module, value_type: Identifier }
              - { name: Name, value_type: Identifier }
              - { name: TypeArguments, value_type: TypeTags }
        - U16
        - U32
        - U256
  Payload:
    comment: leaves out the other payloads, such as scripts, so it refuses them.
    oneof:
      cases:
        - EntryFunction:
            tag: 2
            fields:
              - { name: Address, value_type: Address }
              - { name: Module, value_type: Identifier }
              - { name: Function, value_type: Identifier }
              - { name: TypeArguments, value_type: TypeTags }
              - name: Arguments
                comment: are each in BCS themselves.
                structure_type: array
                value_type: bytes
                item_require: { max_length: 65536 }
                require: { max_length: 256 }
  RawTransaction:
    fields:
      - { name: Sender, value_type: Address }
      - { name: SequenceNumber, value_type: uint64 }
      - { name: Payload, value_type: Payload }
      - { name: MaxGasAmount, value_type: uint64 }
      - { name: GasUnitPrice, value_type: uint64 }
      - { name: ExpiresAt, value_type: uint64, comment: is in Unix seconds. }
      - { name: ChainID, value_type: uint8 }
