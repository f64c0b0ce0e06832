merchant:
  name: Table Tools
  currency: USD
products:
  prd_tables:
    name: Table tools
    plans:
      pln_free: { name: Free, price: 0, limit: 20, limitPeriod: day, default: true }
      pln_pro: { name: Pro, price: $9, tier: pro, limit: 1000, maxActivations: 2 }
