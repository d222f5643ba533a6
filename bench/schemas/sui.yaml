package: sui
comment: >-
  holds a programmable Sui transaction. It has only the first three commands,
  only pure, owned and shared inputs, and no expiration but by epoch.
format: bcs
types:
  Address: { value_type: bytes, require: { length: 32 } }
  Identifier: { value_type: string, require: { max_length: 128 } }
  Arguments: {
    structure_type: array,
    value_type: Argument,
    require: { max_length: 512 },
  }
  TypeTags: {
    structure_type: array,
    value_type: TypeTag,
    require: { max_length: 16 },
  }
  TransactionData:
    fields:
      - { name: Version, value_type: uint8, require: { equals: 0 } }
      - { name: Kind, value_type: uint8, require: { equals: 0 } }
      - {
          name: Inputs,
          structure_type: array,
          value_type: CallArg,
          require: { max_length: 2048 },
        }
      - {
          name: Commands,
          structure_type: array,
          value_type: Command,
          require: { max_length: 1024 },
        }
      - { name: Sender, value_type: Address }
      - {
          name: GasPayment,
          structure_type: array,
          value_type: ObjectRef,
          require: { max_length: 256 },
        }
      - { name: GasOwner, value_type: Address }
      - { name: GasPrice, value_type: uint64 }
      - { name: GasBudget, value_type: uint64 }
      - { name: ExpirationEpoch, value_type: uint64, optional: true }
  ObjectRef:
    fields:
      - { name: Id, value_type: Address }
      - { name: Version, value_type: uint64 }
      - {
          name: Digest,
          value_type: bytes,
          require: { min_length: 32, max_length: 32 },
        }
  CallArg:
    oneof:
      cases:
        - Pure: { value_type: bytes, require: { max_length: 16384 } }
        - Object: ObjectArg
  ObjectArg:
    oneof:
      cases:
        - Owned: ObjectRef
        - Shared:
            fields:
              - { name: Id, value_type: Address }
              - { name: InitialVersion, value_type: uint64 }
              - { name: Mutable, value_type: bool }
  Command:
    oneof:
      cases:
        - MoveCall:
            fields:
              - { name: PackageId, value_type: Address }
              - { name: ModuleName, value_type: Identifier }
              - { name: FunctionName, value_type: Identifier }
              - { name: TypeArguments, value_type: TypeTags }
              - { name: Args, value_type: Arguments }
        - TransferObjects:
            fields:
              - { name: Objects, value_type: Arguments }
              - { name: Recipient, value_type: Argument }
        - SplitCoins:
            fields:
              - { name: Coin, value_type: Argument }
              - { name: Amounts, value_type: Arguments }
  Argument:
    oneof:
      cases:
        - GasCoin
        - Input: uint16
        - Result: uint16
        - NestedResult: { tuple: [uint16, uint16] }
  TypeTag:
    oneof:
      cases:
        - Bool
        - U8
        - U64
        - U128
        - Address
        - Signer
        - Vector: TypeTag
        - Struct:
            fields:
              - { name: Address, value_type: Address }
              - { name: ModuleName, value_type: Identifier }
              - { name: Name, value_type: Identifier }
              - { name: TypeParams, value_type: TypeTags }
        - U16
        - U32
        - U256
