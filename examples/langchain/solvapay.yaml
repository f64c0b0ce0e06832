merchant:
  name: Field Notes
  currency: USD
products:
  prd_birds:
    name: Bird guide
    plans:
      pln_pro: { name: Pro, type: recurring, price: $9, billingCycle: monthly, limit: 500 }
