# What you sell. `npx --no solvapay check` prints it as it was understood.
merchant:
  name: Word Works
  currency: USD
products:
  prd_words:
    name: Word tools
    # A sandbox takes any loopback server. A live platform signs people in only for those listed:
    # resources:
    #   - https://words.example.com/mcp
    plans:
      pln_free: { name: Free, price: 0, billingCycle: monthly, limit: 2, default: true }
      pln_metered: { name: Metered, type: usage-based, unitPrice: 0.05 USD }
      pln_pro: { name: Pro, price: 29 USD, billingCycle: monthly, limit: 1000 }
