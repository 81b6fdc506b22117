-- What imprint, privacy notice and the data protection documents are filled from.
CREATE TABLE legal_details (
  tenant_id         uuid PRIMARY KEY REFERENCES tenants,
  responsible       text,
  street            text,
  postcode_and_city text,
  email             text,
  phone             text,
  vat_id            text,
  register          text,
  hosting_provider  text,
  tunnel_provider   text,
  storage_provider  text
);
CALL scope_to_tenant('legal_details');
