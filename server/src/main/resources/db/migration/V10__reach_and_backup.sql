-- How the server is reached belongs to no tenant. It is in the database so that a backup takes it to the next PC.

-- One row: the certificate that kiosks have pinned. The key is PKCS #8, the certificate DER.
CREATE TABLE own_certificate (
  only_row    boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  private_key bytea NOT NULL,
  chain       bytea NOT NULL
);

-- One row: what the owner has chosen. Flags take its place.
CREATE TABLE chosen_way (
  only_row        boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  way             text NOT NULL,
  public_url      text,
  trusted_proxies text,
  tunnel_program  text,
  tunnel_secret   text,
  wifi_name       text,
  wifi_password   text
);

-- The present address, and each that the server has had.
CREATE TABLE public_addresses (
  url       text PRIMARY KEY,
  left_at   timestamptz,
  had_cards boolean NOT NULL DEFAULT false,
  -- The router took it away, so it no longer answers.
  lost      boolean NOT NULL DEFAULT false,
  noticed   boolean NOT NULL DEFAULT false
);

CREATE TABLE acme_accounts (
  directory   text PRIMARY KEY,
  private_key bytea NOT NULL,
  public_key  bytea NOT NULL
);

CREATE TABLE domain_certificates (
  domain      text NOT NULL,
  directory   text NOT NULL,
  private_key bytea,
  chain       bytea,
  next_try_at timestamptz NOT NULL,
  failures    integer NOT NULL DEFAULT 0,
  failure     text,
  PRIMARY KEY (domain, directory)
);

-- Here, since the issuer may ask any server of a cluster.
CREATE TABLE acme_challenges (
  token  text PRIMARY KEY,
  answer text NOT NULL
);
COMMENT ON TABLE acme_challenges IS 'fleeting';

CREATE TABLE test_stamps (
  id              uuid PRIMARY KEY,
  tenant_id       uuid NOT NULL REFERENCES tenants,
  url             text NOT NULL,
  expires_at      timestamptz NOT NULL,
  arrived         boolean NOT NULL DEFAULT false,
  proxy_untrusted boolean NOT NULL DEFAULT false
);
CALL scope_to_tenant('test_stamps');
COMMENT ON TABLE test_stamps IS 'fleeting';

-- Commits with whatever must not wait for the next regular backup, and goes once a backup holds that.
CREATE TABLE backup_requests (
  id uuid PRIMARY KEY
);
COMMENT ON TABLE backup_requests IS 'fleeting';

-- One row: the last good backup, and how the tries since have gone.
CREATE TABLE backup_results (
  only_row      boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  made_at       timestamptz,
  file          text,
  bytes         bigint,
  -- PostgreSQL's count of written rows when it began, which tells whether anything has changed.
  writes        bigint,
  tried_at      timestamptz NOT NULL,
  failure       text,
  failing_since timestamptz
);
COMMENT ON TABLE backup_results IS 'fleeting';

GRANT SELECT, INSERT, UPDATE, DELETE
  ON own_certificate, chosen_way, public_addresses, acme_accounts, domain_certificates, acme_challenges,
     backup_requests, backup_results
  TO lokaltreu_request;
