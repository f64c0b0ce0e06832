merchant:
  name: Acme Words
  currency: USD
products:
  prd_words:
    name: Word tools
    # The servers for which people may sign in.
    resources:
      - http://127.0.0.1:3000/mcp
    plans:
      pln_free: { name: Free, price: 0, limit: 2, default: true }
      pln_metered: { name: Metered, type: usage-based, unitPrice: $0.05 }
      pln_pro: { name: Pro, price: $29, limit: 1000 }
