merchant:
  name: Plain Words
  currency: USD
products:
  prd_readability:
    name: Readability
    plans:
      pln_free:
        { name: Free, type: recurring, price: 0, billingCycle: monthly, limit: 2, default: true }
      pln_metered: { name: Metered, type: usage-based, unitPrice: 0.05 USD }
