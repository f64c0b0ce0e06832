merchant:
  name: Plain Words
  currency: USD
products:
  prd_words:
    name: Word counter
    plans:
      pln_free:
        { name: Free, type: recurring, price: 0, billingCycle: monthly, limit: 2, default: true }
      pln_metered: { name: Metered, type: usage-based, unitPrice: 0.05 USD }
      pln_pro: { name: Pro, type: recurring, price: $29, billingCycle: monthly, limit: 1000 }
