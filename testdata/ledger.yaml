# yaml-language-server: $schema=../ranger.schema.json
package: ledger
comment: holds the transactions of a small UTXO ledger.
types:
  Transactions:
    comment: is a batch, as it goes into a block.
    fields:
      - name: Transactions
        structure_type: array
        value_type: Transaction
        require: &few { max_length: 20 }
  Transaction:
    comment: is the unit that is hashed and signed.
    fields:
      - { name: Version, value_type: uint8 }
      - { name: Body, value_type: TransactionBody }
      - { name: Flags, value_type: uint16, static: true }
  TransactionBody:
    comment: says what a transaction does.
    interface:
      output: TxType
      input: uint8
      cases:
        - TxTypeTransfer: TransferTransaction
        - TxTypeGenesis: GenesisTransaction
        - TxTypeGlobalConfig: GlobalConfigTransaction
        - TxTypeEscrowOpen: EscrowOpenTransaction

  TransferTransaction:
    comment: spends earlier outputs and makes new ones.
    fields:
      - name: Inputs
        structure_type: array
        value_type: TransactionInput
        require: *few
      - name: Outputs
        structure_type: array
        value_type: TransactionOutput
        require: *few
      - name: Witnesses
        comment: has one entry for each input.
        structure_type: array
        value_type: TransactionWitness
        require: *few
        match: { length_of_field: Inputs }
      - name: LockTime
        comment: stays in memory.
        value_type: uint32
        marshal: false
  GenesisTransaction:
    comment: makes the first outputs.
    fields:
      - name: Outputs
        structure_type: array
        value_type: TransactionOutput
        require: *few
  GlobalConfigTransaction:
    comment: changes the network's settings from a given block on.
    fields:
      - { name: ActivationBlockHeight, value_type: uint64 }
      - name: ScalarUpdates
        structure_type: array
        value_type: GlobalConfigScalarUpdate
        require: *few
      - name: ListUpdates
        structure_type: array
        value_type: GlobalConfigListUpdate
        require: *few
      - { name: SigPublicKey, value_type: bytes, require: *few }
      - { name: Signature, value_type: bytes, require: *few }
  EscrowOpenTransaction:
    comment: is its tag alone.
    fields: []

  Outpoint:
    comment: names one output of an earlier transaction.
    fields:
      - { name: PreviousTx, value_type: bytes, require: { length: 32 } }
      - { name: Index, value_type: uint8 }
  TransactionInput:
    fields:
      - { name: Outpoint, value_type: Outpoint, embedded: true }
      - { name: ScriptSig, value_type: bytes, require: { max_length: 520 } }
      - { name: SequenceNo, value_type: uint32 }
  TransactionOutput:
    fields:
      - { name: Value, value_type: uint32 }
      - { name: ScriptPubKey, value_type: bytes, require: *few }
  TransactionWitness:
    fields:
      - name: Data
        structure_type: array
        value_type: bytes
        require: *few
        item_require: { length: 32 }

  GlobalConfigScalarUpdate:
    fields:
      - { name: Key, value_type: string, require: *few }
      - { name: Value, value_type: bytes, require: *few }
  GlobalConfigListUpdate:
    fields:
      - { name: Key, value_type: string, require: *few }
      - name: Deletions
        structure_type: array
        value_type: uint64
        require: *few
      - name: Insertions
        structure_type: array
        value_type: GlobalConfigListInsertion
        require: *few
  GlobalConfigListInsertion:
    fields:
      - { name: Index, value_type: uint64 }
      - { name: Value, value_type: bytes, require: *few }
