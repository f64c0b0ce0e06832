merchant:
  name: Acme Reviews
  currency: EUR
  # The approval page links to both, and each consent records these versions.
  termsUrl: https://example.com/terms
  termsVersion: "2027-01"
  privacyUrl: https://example.com/privacy
  privacyVersion: "2027-01"
products:
  prd_reviews:
    name: Expert reviews
