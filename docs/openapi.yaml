# Generated from the server's routes; see developing.md.
openapi: 3.1.0
info:
  title: Lokaltreu
  version: "1"
  description: |
    Routes, fields and error codes stay as they are in later releases; new ones may be added.
    An optional field may be absent or null. Times are RFC 3339 in UTC.
    api.md explains callers, idempotency, limits and the WebSocket at /v1/live (schemas LiveHello and LiveEvent).
paths:
  /.well-known/jwks.json:
    get:
      summary: The public keys that verify access tokens
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeySet"
        default:
          $ref: "#/components/responses/Problem"
  /health/live:
    get:
      summary: Whether the process answers
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        default:
          $ref: "#/components/responses/Problem"
  /health/ready:
    get:
      summary: Whether the server can reach its database
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/login:
    post:
      summary: Sign in
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Credentials"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/logout:
    post:
      summary: End the session of a refresh token
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefreshToken"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/me:
    get:
      summary: The signed-in account and its tenants
      description: "Called by: account."
      security:
      - account: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Account"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/refresh:
    post:
      summary: Swap a refresh token for new tokens
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefreshToken"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/register:
    post:
      summary: Create an account and its first tenant
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SetupToken"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Registration"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit:
    get:
      summary: "The audit log, newest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: action
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/action"
      - name: actorType
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/actorType"
      - name: actorId
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/actorId"
      - name: refused
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/refused"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/to"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditEntryPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/campaigns:
    get:
      summary: "The tenant's campaigns, of which one is active"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/campaigns/{id}:
    put:
      summary: "Change the terms, at no customer's cost"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CampaignTerms"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Campaign"
        default:
          $ref: "#/components/responses/Problem"
  /v1/campaigns/{id}/preview:
    post:
      summary: "What new terms would do to the cards, without doing it"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CampaignTerms"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignImpact"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards:
    get:
      summary: The cards whose cookies this browser holds
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/current:
    get:
      summary: This browser's card; renews its cookie
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Card"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/manifest:
    get:
      summary: The web app manifest whose icon opens this card
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardManifest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/recover:
    post:
      summary: "Bring a card to this browser, merging it with the one that is there"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecoveryCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Recovered"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/recover/preview:
    post:
      summary: "What recovering would do in this browser, without doing it"
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecoveryCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecoveryPreview"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/recovery-code:
    post:
      summary: Make a code that opens the card in any browser; earlier ones keep working
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Shop"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecoveryCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices:
    get:
      summary: "The tenant's devices, oldest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DevicePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/current:
    get:
      summary: The calling device and its tenant
      description: "Called by: device."
      security:
      - device: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceProfile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/register/confirm:
    post:
      summary: Use up a link and register the key that signs this request
      description: "Called by: new device."
      security:
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkToken"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/register/preview:
    post:
      summary: "What a link would pair, without using it up"
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkToken"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceProfile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/registration-links:
    post:
      summary: Make a link that pairs one device within 15 minutes
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDeviceLink"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceLink"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}:
    delete:
      summary: Delete a device's key for good
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Rename a device
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeviceName"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}/block:
    post:
      summary: Lock a device and void its open codes
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}/unblock:
    post:
      summary: Unlock a device
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/cards:
    get:
      summary: How many cards and open rewards there are now
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardTotals"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/stamps:
    get:
      summary: "Stamps, rewards and cards by period, oldest first, with empty periods as zero"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: period
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/period"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/to"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportRowPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/rewards/redeem:
    post:
      summary: Use up a reward code
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Redemption"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Redeemed"
        default:
          $ref: "#/components/responses/Problem"
  /v1/rewards/tokens:
    post:
      summary: Make a one-time code for the card's oldest reward
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/Shop"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RewardCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/server:
    get:
      summary: "The server's version, address and state of set-up"
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerInfo"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/claim:
    post:
      summary: "Use up a stamp code for this browser's card, or for a new one"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Claim"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Claimed"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/settings:
    get:
      summary: How many stamps a device may give with one code
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampSettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Set how many stamps a device may give with one code
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StampSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampSettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/tokens:
    post:
      summary: Make a one-time stamp code
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewStampCode"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/tokens/{id}:
    get:
      summary: Whether the stamp code with this jti has been claimed
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampCodeStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants:
    post:
      summary: Add another tenant with the same owner
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewTenant"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current:
    get:
      summary: The current tenant
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Change name, colour or time zone"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TenantChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current/logo:
    delete:
      summary: Remove the logo
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Set the logo from a PNG, JPEG or GIF of up to 10 MB"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/logo:
    get:
      summary: A tenant's logo as PNG
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/look:
    get:
      summary: "A tenant's public name, colour and logo"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
        default:
          $ref: "#/components/responses/Problem"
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
      description: "An Ed25519 signature of METHOD|path|timestamp|jti, sent with X-Device-Key, X-Device-Timestamp and Idempotency-Key."
    card:
      type: apiKey
      in: cookie
      name: lt_card_TENANT_ID
      description: Set by a claim or a recovery. There is one for each shop.
  parameters:
    Id:
      name: id
      in: path
      required: true
      schema:
        type: string
        format: uuid
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      required: true
      description: Random for each action and kept for its retries.
      schema:
        type: string
        minLength: 8
        maxLength: 128
    Expand:
      name: expand
      in: query
      description: Adds the optional fields that screens need.
      schema:
        type: boolean
    TenantId:
      name: X-Tenant-Id
      in: header
      description: Needed by an account that belongs to several tenants.
      schema:
        type: string
        format: uuid
    Shop:
      name: shop
      in: query
      description: Needed by a browser that holds cards of several shops.
      schema:
        type: string
        format: uuid
    SetupToken:
      name: X-Setup-Token
      in: header
      description: Needed unless the server runs with open registration.
      schema:
        type: string
  responses:
    Problem:
      description: Refused; error_code says why.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  schemas:
    Account:
      type: object
      properties:
        id:
          type: string
          format: uuid
        email:
          type: string
        tenants:
          type: array
          items:
            $ref: "#/components/schemas/Membership"
      required:
      - id
      - email
      - tenants
    AuditEntry:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        actorType:
          type: string
          enum:
          - account
          - device
          - card
          - anonymous
          - operator
          - system
        actorId:
          type:
          - string
          - "null"
          format: uuid
        actorName:
          type:
          - string
          - "null"
        action:
          type: string
        targetId:
          type:
          - string
          - "null"
          format: uuid
        targetName:
          type:
          - string
          - "null"
        result:
          type: string
        address:
          type:
          - string
          - "null"
        userAgent:
          type:
          - string
          - "null"
        jti:
          type:
          - string
          - "null"
          format: uuid
        referralCode:
          type:
          - string
          - "null"
      required:
      - id
      - at
      - actorType
      - action
      - result
    AuditEntryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AuditFilter:
      type: object
      properties:
        action:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 64
        actorType:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - account
            - device
            - card
            - anonymous
            - operator
            - system
        actorId:
          type:
          - string
          - "null"
          format: uuid
        refused:
          type:
          - boolean
          - "null"
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    Campaign:
      type: object
      properties:
        id:
          type: string
          format: uuid
        tenantId:
          type: string
          format: uuid
        stampsRequired:
          type: integer
          format: int32
        rewardLabel:
          type: string
        active:
          type: boolean
      required:
      - id
      - tenantId
      - stampsRequired
      - rewardLabel
      - active
    CampaignImpact:
      type: object
      properties:
        cardsChanged:
          type: integer
          format: int32
        cardsKeepingTerms:
          type: integer
          format: int32
        rewardsCreated:
          type: integer
          format: int32
      required:
      - cardsChanged
      - cardsKeepingTerms
      - rewardsCreated
    CampaignPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Campaign"
        next:
          type:
          - string
          - "null"
      required:
      - items
    CampaignTerms:
      type: object
      properties:
        stampsRequired:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
        rewardLabel:
          type: string
          minLength: 1
          maxLength: 80
      required:
      - stampsRequired
      - rewardLabel
    Card:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        shop:
          $ref: "#/components/schemas/Look"
        rewardLabel:
          type: string
        rewards:
          type: array
          items:
            $ref: "#/components/schemas/Reward"
        hasRecoveryCode:
          type: boolean
      required:
      - cardState
      - shop
      - rewardLabel
      - rewards
      - hasRecoveryCode
    CardManifest:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        short_name:
          type: string
        start_url:
          type: string
        scope:
          type: string
        display:
          type: string
        theme_color:
          type: string
        background_color:
          type: string
        icons:
          type: array
          items:
            $ref: "#/components/schemas/ManifestIcon"
      required:
      - id
      - name
      - short_name
      - start_url
      - scope
      - display
      - theme_color
      - background_color
      - icons
    CardPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Card"
        next:
          type:
          - string
          - "null"
      required:
      - items
    CardState:
      type: object
      properties:
        currentStamps:
          type: integer
          format: int32
        stampsRequired:
          type: integer
          format: int32
        rewardsAvailable:
          type: integer
          format: int32
      required:
      - currentStamps
      - stampsRequired
      - rewardsAvailable
    CardTotals:
      type: object
      properties:
        cards:
          type: integer
          format: int32
        rewardsOpen:
          type: integer
          format: int32
      required:
      - cards
      - rewardsOpen
    Claim:
      type: object
      properties:
        qrToken:
          type: string
          minLength: 1
          maxLength: 2000
        ref:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
      required:
      - qrToken
    Claimed:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        card:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Card"
        stampsAdded:
          type:
          - integer
          - "null"
          format: int32
        rewardsEarned:
          type:
          - integer
          - "null"
          format: int32
      required:
      - cardState
    Credentials:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 254
        password:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - email
      - password
    Device:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        station:
          type: string
          enum:
          - counter
        status:
          type: string
          enum:
          - active
          - blocked
        boundAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
      required:
      - id
      - name
      - station
      - status
      - boundAt
      - lastSeenAt
    DeviceLink:
      type: object
      properties:
        linkUrl:
          type: string
        token:
          type: string
        expiresAt:
          type: string
          format: date-time
      required:
      - linkUrl
      - token
      - expiresAt
    DeviceName:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
      required:
      - name
    DevicePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Device"
        next:
          type:
          - string
          - "null"
      required:
      - items
    DeviceProfile:
      type: object
      properties:
        name:
          type: string
        station:
          type: string
          enum:
          - counter
        tenant:
          $ref: "#/components/schemas/Look"
      required:
      - name
      - station
      - tenant
    DeviceProof:
      type: object
      properties:
        key:
          type: string
        timestamp:
          type: integer
          format: int64
        jti:
          type: string
        signature:
          type: string
      required:
      - key
      - timestamp
      - jti
      - signature
    Health:
      type: object
      properties:
        status:
          type: string
      required:
      - status
    KeySet:
      type: object
      properties:
        keys:
          type: array
          items:
            $ref: "#/components/schemas/PublicKey"
      required:
      - keys
    LinkToken:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - token
    LiveEvent:
      type: object
      properties:
        type:
          type: string
        id:
          type:
          - string
          - "null"
          format: uuid
      required:
      - type
    LiveHello:
      type: object
      properties:
        accessToken:
          type:
          - string
          - "null"
        tenantId:
          type:
          - string
          - "null"
          format: uuid
        device:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/DeviceProof"
        shop:
          type:
          - string
          - "null"
          format: uuid
    Look:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        accentColor:
          type: string
        logoUrl:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - accentColor
    ManifestIcon:
      type: object
      properties:
        src:
          type: string
        sizes:
          type: string
        type:
          type: string
        purpose:
          type: string
      required:
      - src
      - sizes
      - type
      - purpose
    Membership:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        name:
          type: string
        role:
          type: string
          enum:
          - owner
          - admin
          - member
      required:
      - tenantId
      - name
      - role
    NewDeviceLink:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 60
        station:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - counter
    NewStampCode:
      type: object
      properties:
        count:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 50
    NewTenant:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
        areas:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - stamps
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
          format: int32
        detail:
          type: string
        error_code:
          type: string
          examples:
          - INVALID_REQUEST
          - IDEMPOTENCY_KEY_REQUIRED
          - TENANT_REQUIRED
          - SHOP_REQUIRED
          - TOKEN_INVALID
          - TOKEN_EXPIRED
          - RECOVERY_CODE_INVALID
          - PICTURE_INVALID
          - UNAUTHENTICATED
          - INVALID_CREDENTIALS
          - SESSION_EXPIRED
          - CARD_REQUIRED
          - FORBIDDEN
          - SETUP_TOKEN_INVALID
          - DEVICE_PROOF_INVALID
          - DEVICE_UNKNOWN
          - DEVICE_BLOCKED
          - WRONG_STATION
          - CLOCK_SKEW
          - AREA_NOT_ENABLED
          - TENANT_SUSPENDED
          - STAMP_COUNT_NOT_ALLOWED
          - NOT_FOUND
          - METHOD_NOT_ALLOWED
          - EMAIL_TAKEN
          - TOKEN_REUSE
          - DEVICE_KEY_TAKEN
          - NO_REWARD_AVAILABLE
          - PAYLOAD_TOO_LARGE
          - IDEMPOTENCY_KEY_REUSED
          - RATE_LIMITED
          - INTERNAL_ERROR
          - SERVICE_UNAVAILABLE
          - STORAGE_FULL
        correlation_id:
          type: string
        field:
          type:
          - string
          - "null"
        retry_after:
          type:
          - integer
          - "null"
          format: int32
      required:
      - type
      - title
      - status
      - detail
      - error_code
      - correlation_id
    PublicKey:
      type: object
      properties:
        kty:
          type: string
        use:
          type: string
        alg:
          type: string
        kid:
          type: string
        crv:
          type: string
        x:
          type: string
        "y":
          type: string
      required:
      - kty
      - use
      - alg
      - kid
      - crv
      - x
      - "y"
    Recovered:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        card:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Card"
      required:
      - cardState
    RecoveryCode:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - code
    RecoveryPreview:
      type: object
      properties:
        shop:
          $ref: "#/components/schemas/Look"
        cardState:
          $ref: "#/components/schemas/CardState"
        ownCardState:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/CardState"
        alreadyHere:
          type: boolean
      required:
      - shop
      - cardState
      - alreadyHere
    Redeemed:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        rewardLabel:
          type:
          - string
          - "null"
      required:
      - cardState
    Redemption:
      type: object
      properties:
        redeemToken:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - redeemToken
    RefreshToken:
      type: object
      properties:
        refreshToken:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - refreshToken
    Registration:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        password:
          type: string
          minLength: 12
          maxLength: 200
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
        areas:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - stamps
      required:
      - email
      - password
    ReportQuery:
      type: object
      properties:
        period:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - day
            - week
            - month
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
    ReportRow:
      type: object
      properties:
        start:
          type: string
          format: date-time
        day:
          type: string
          format: date
        stamps:
          type: integer
          format: int32
        rewards:
          type: integer
          format: int32
        newCards:
          type: integer
          format: int32
        returningCards:
          type: integer
          format: int32
      required:
      - start
      - day
      - stamps
      - rewards
      - newCards
      - returningCards
    ReportRowPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReportRow"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Reward:
      type: object
      properties:
        id:
          type: string
          format: uuid
        label:
          type: string
        earnedAt:
          type: string
          format: date-time
      required:
      - id
      - label
      - earnedAt
    RewardCode:
      type: object
      properties:
        redeemToken:
          type: string
        shortCode:
          type: string
        expiresAt:
          type: string
          format: date-time
        reward:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Reward"
      required:
      - redeemToken
      - shortCode
      - expiresAt
    ServerInfo:
      type: object
      properties:
        version:
          type: string
        publicUrl:
          type: string
        registration:
          type: string
          enum:
          - setup
          - open
        setUp:
          type: boolean
      required:
      - version
      - publicUrl
      - registration
      - setUp
    Session:
      type: object
      properties:
        adminId:
          type: string
          format: uuid
        tenantId:
          type:
          - string
          - "null"
          format: uuid
        accessToken:
          type: string
        refreshToken:
          type: string
        expiresIn:
          type: integer
          format: int32
      required:
      - adminId
      - accessToken
      - refreshToken
      - expiresIn
    StampCode:
      type: object
      properties:
        qrToken:
          type: string
        jti:
          type: string
          format: uuid
        expiresAt:
          type: string
          format: date-time
        qrUrl:
          type:
          - string
          - "null"
        count:
          type:
          - integer
          - "null"
          format: int32
      required:
      - qrToken
      - jti
      - expiresAt
    StampCodeStatus:
      type: object
      properties:
        claimed:
          type: boolean
        cardState:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/CardState"
      required:
      - claimed
    StampSettings:
      type: object
      properties:
        maxStampsPerCode:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
      required:
      - maxStampsPerCode
    Tenant:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        accentColor:
          type: string
        logoUrl:
          type:
          - string
          - "null"
        timeZone:
          type: string
        areas:
          type: array
          items:
            type: string
            enum:
            - stamps
      required:
      - id
      - name
      - accentColor
      - timeZone
      - areas
    TenantChange:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
        accentColor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 7
          pattern: "^#[0-9a-fA-F]{6}$"
        timeZone:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 64
