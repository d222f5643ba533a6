package: bitcoin
comment: holds Bitcoin's transactions and blocks. Its limits are what a block has room for.
format: bitcoin
types:
  Hash: { value_type: bytes, require: { length: 32 } }
  Script: { value_type: bytes, require: { max_length: 4000000 } }
  Inputs:
    structure_type: array
    value_type: Input
    require: { min_length: 1, max_length: 25000 }
  Outputs:
    structure_type: array
    value_type: Output
    require: { max_length: 112000 }
  Witness:
    comment: is the stack of items that unlocks one input.
    structure_type: array
    value_type: Script
    require: { max_length: 4000000 }
  Input:
    fields:
      - { name: PreviousTx, value_type: Hash }
      - { name: Index, value_type: uint32 }
      - { name: ScriptSig, value_type: Script }
      - { name: Sequence, value_type: uint32 }
  Output:
    fields:
      - { name: Value, value_type: int64, comment: is in satoshis. }
      - { name: ScriptPubKey, value_type: Script }
  LegacyTransaction:
    comment: has no witnesses. A transaction's id is the hash of this form.
    fields:
      - { name: Version, value_type: uint32 }
      - { name: Inputs, value_type: Inputs }
      - { name: Outputs, value_type: Outputs }
      - { name: LockTime, value_type: uint32 }
  SegwitTransaction:
    comment: >-
      has a zero where a legacy transaction counts its inputs. Bitcoin Core also
      insists that some witness is not empty, which the caller must check.
    fields:
      - { name: Version, value_type: uint32 }
      - { name: Marker, value_type: uint8, require: { equals: 0 } }
      - { name: Flag, value_type: uint8, require: { equals: 1 } }
      - { name: Inputs, value_type: Inputs }
      - { name: Outputs, value_type: Outputs }
      - name: Witnesses
        structure_type: array
        value_type: Witness
        require: { max_length: 25000 }
        length_prefix: none
        match: { length_of_field: Inputs }
      - { name: LockTime, value_type: uint32 }
  Transaction:
    comment: has no tag. Its fifth byte tells the two kinds apart.
    oneof:
      input: none
      cases:
        - Legacy: LegacyTransaction
        - Segwit: SegwitTransaction
  Header:
    comment: is what miners hash. A block's id is the hash of its header.
    fields:
      - { name: Version, value_type: int32 }
      - { name: PreviousBlock, value_type: Hash }
      - { name: MerkleRoot, value_type: Hash }
      - { name: Time, value_type: uint32 }
      - { name: Bits, value_type: uint32 }
      - { name: Nonce, value_type: uint32 }
  Block:
    fields:
      - { name: Header, value_type: Header, embedded: true }
      - name: Transactions
        structure_type: array
        value_type: Transaction
        require: { min_length: 1, max_length: 20000 }
