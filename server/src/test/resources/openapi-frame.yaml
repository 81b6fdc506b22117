openapi: 3.1.0
info:
  title: Lokaltreu
  version: "1"
  description: |
    Routes, fields and error codes stay as they are in later releases; new ones may be added.
    An optional field may be absent or null. Times are RFC 3339 in UTC.
    api.md explains callers, idempotency, limits and the WebSocket at /v1/live (schemas LiveHello and LiveEvent).
paths: {}
components:
  securitySchemes:
    account:
      type: http
      scheme: bearer
      bearerFormat: JWT
    device:
      type: apiKey
      in: header
      name: X-Device-Proof
      description: An Ed25519 signature of METHOD|path|timestamp|jti, sent with X-Device-Key, X-Device-Timestamp and Idempotency-Key.
    card:
      type: apiKey
      in: cookie
      name: lt_card_TENANT_ID
      description: Set by a claim or a recovery. There is one for each shop.
    arrival:
      type: apiKey
      in: header
      name: X-Arrival-Ticket
      description: From POST /v1/arrivals.
  parameters:
    Id:
      name: id
      in: path
      required: true
      schema: {type: string, format: uuid}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      required: true
      description: Random for each action and kept for its retries.
      schema: {type: string, minLength: 8, maxLength: 128}
    Expand:
      name: expand
      in: query
      description: Adds the optional fields that screens need.
      schema: {type: boolean}
    TenantId:
      name: X-Tenant-Id
      in: header
      description: Needed by an account that belongs to several tenants.
      schema: {type: string, format: uuid}
    Shop:
      name: shop
      in: query
      description: Needed by a browser that holds cards of several shops.
      schema: {type: string, format: uuid}
    SessionCookie:
      name: X-Session-Cookie
      in: header
      description: With true, the refresh token travels in the HttpOnly cookie lt_session and not in the body.
      schema: {type: boolean}
    SetupToken:
      name: X-Setup-Token
      in: header
      description: Needed unless the server runs with open registration.
      schema: {type: string}
  responses:
    Problem:
      description: Refused; error_code says why.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
