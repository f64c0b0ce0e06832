merchant:
  name: Acme Words
  currency: USD
products:
  prd_words:
    name: Word service
    plans:
      pln_metered: { name: Metered, type: usage-based, unitPrice: $0.05 }
