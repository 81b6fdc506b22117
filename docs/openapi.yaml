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
  /v1/admins/email:
    put:
      summary: Change the e-mail address
      description: "Called by: account."
      security:
      - account: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EmailChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Account"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/login:
    post:
      summary: Sign in
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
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
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: false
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
  /v1/admins/me/erase:
    post:
      summary: "Erase the account, and with it every tenant that it owns"
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AccountErasure"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/me/export:
    post:
      summary: All that is stored about the account
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountData"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password:
    put:
      summary: "Change the password, end all sessions and start a new one"
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password-reset:
    post:
      summary: "Mail a one-time link for a new password, if the address has an account"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ForgottenPassword"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password-reset/confirm:
    post:
      summary: Set a new password by the mailed link
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordReset"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password-reset/local:
    post:
      summary: Set a new password by proving access to the data folder
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LocalPasswordReset"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/plan:
    get:
      summary: The tenant's plan and this month's use of it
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
                $ref: "#/components/schemas/PlanUse"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Change the plan, at once"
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
              $ref: "#/components/schemas/PlanChoice"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanUse"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/refresh:
    post:
      summary: Swap a refresh token for new tokens
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: false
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
      - $ref: "#/components/parameters/SessionCookie"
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
  /v1/alerts:
    get:
      summary: "The tenant's alerts, newest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AlertQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlertPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/alerts/attention:
    get:
      summary: What needs the owner's attention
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
                $ref: "#/components/schemas/Attention"
        default:
          $ref: "#/components/responses/Problem"
  /v1/alerts/confirm-clock:
    post:
      summary: "Say that the server's clock is right, so that old data is deleted again"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/alerts/read:
    post:
      summary: Mark an alert and all before it as read
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlertsRead"
      responses:
        "204":
          description: Done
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
  /v1/audit/exports:
    get:
      summary: "The stored exports, newest first"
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
                $ref: "#/components/schemas/AuditExportPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Seal the log and make a signed export of it
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditExport"
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit/exports/{id}:
    get:
      summary: "An export's file, for lokaltreu verify-audit"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit/schedule:
    get:
      summary: How often the log is exported by itself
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
                $ref: "#/components/schemas/ExportSchedule"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Set how often the log is exported by itself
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
              $ref: "#/components/schemas/ExportSchedule"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExportSchedule"
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit/seal:
    get:
      summary: Check the stored log against its seals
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
                $ref: "#/components/schemas/SealReport"
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup:
    get:
      summary: "The last good backup, and what is wrong"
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
                $ref: "#/components/schemas/BackupStatus"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Choose the folder, and start a backup into it"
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
              $ref: "#/components/schemas/BackupFolder"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup/emergency-sheet:
    post:
      summary: "The passphrase and the steps of a restore, as PDF"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FolderProof"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup/runs:
    post:
      summary: Start a backup now
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FolderProof"
      responses:
        "202":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupStatus"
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
    delete:
      summary: "Erase this browser's card, in every browser that holds it"
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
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
  /v1/cards/current/export:
    get:
      summary: All that is stored about this browser's card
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
                $ref: "#/components/schemas/CardData"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/erase:
    post:
      summary: Erase the card with this recovery code
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecoveryCode"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/export:
    post:
      summary: All that is stored about the card with this recovery code
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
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
                $ref: "#/components/schemas/CardData"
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
  /v1/cards/move:
    post:
      summary: Codes that carry this browser's cards to the present address
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardMove"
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
  /v1/devices/{id}/erase:
    post:
      summary: "Delete a device, and erase its name and its link to past stamps"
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
  /v1/devices/{id}/export:
    post:
      summary: "All that is stored about a device, also a deleted one"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceData"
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
  /v1/documents:
    get:
      summary: A German data protection document as PDF
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: kind
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/DocumentQuery/properties/kind"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/mail:
    delete:
      summary: Forget the tenant's mail server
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
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
    get:
      summary: "The mail settings, and whether mail goes out"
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
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Set the tenant's mail server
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
              $ref: "#/components/schemas/MailSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/mail/test:
    post:
      summary: Queue a test message to the owner; the status then shows lastSentAt or a failure
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "202":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/offer:
    get:
      summary: "The offer, which starts empty and switched off"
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
                $ref: "#/components/schemas/OfferSettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Replace the offer; an active one needs a title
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
              $ref: "#/components/schemas/OfferSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OfferSettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/plans:
    get:
      summary: The plans that this server offers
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
                $ref: "#/components/schemas/PlanPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach:
    get:
      summary: "How phones reach the server, and whether that works"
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
                $ref: "#/components/schemas/Reach"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Choose how phones reach the server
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
              $ref: "#/components/schemas/ReachChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reach"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/address-change:
    delete:
      summary: Note that the owner has seen the PC's new address
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/arrivals:
    post:
      summary: Report from a phone that it has opened a test stamp; may be repeated
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TestStampCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/tests:
    post:
      summary: "Make a test stamp, good for ten minutes"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TestStamp"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/tests/{id}:
    get:
      summary: Whether a test stamp has arrived
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TestStamp"
        default:
          $ref: "#/components/responses/Problem"
  /v1/referrals/link:
    get:
      summary: This card's lasting link for friends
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
                $ref: "#/components/schemas/ReferralLink"
        default:
          $ref: "#/components/responses/Problem"
  /v1/referrals/settings:
    get:
      summary: Whether referrals are on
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
                $ref: "#/components/schemas/ReferralSettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Switch referrals on or off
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
              $ref: "#/components/schemas/ReferralSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReferralSettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/referrals/visit:
    post:
      summary: "Count a friend's visit, and keep the code in a cookie until the first stamp"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReferralVisit"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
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
  /v1/reports/devices:
    get:
      summary: "What each device did in the last 30 days, and whether it stands out"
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
                $ref: "#/components/schemas/DeviceActivityPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/export:
    post:
      summary: The figures as a file for German Excel
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportExport"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/referrals:
    get:
      summary: "Link visits, qualified referrals and bonus stamps by period"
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
                $ref: "#/components/schemas/ReferralRowPage"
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
  /v1/server/addresses:
    get:
      summary: Where an app can look for this server
      description: "Called by: owner, device."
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
                $ref: "#/components/schemas/ServerAddresses"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/activity:
    get:
      summary: "The stamps and redemptions of the shop or of one device, newest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: deviceId
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ActivityFilter/properties/deviceId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ActivityFilter/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActivityPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/activity/{id}/take-back:
    post:
      summary: "Take back stamps or a redemption, once"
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
  /v1/stamps/sign:
    get:
      summary: "The counter sign as PDF, whose QR opens a card without stamping"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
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
  /v1/tenants/current/legal:
    get:
      summary: The details that the legal texts are filled from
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
                $ref: "#/components/schemas/LegalDetails"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Replace those details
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
              $ref: "#/components/schemas/LegalDetails"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegalDetails"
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
  /v1/tenants/{id}/legal-pages:
    get:
      summary: A tenant's imprint and privacy notice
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
                $ref: "#/components/schemas/LegalPages"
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
    SessionCookie:
      name: X-Session-Cookie
      in: header
      description: "With true, the refresh token travels in the HttpOnly cookie lt_session and not in the body."
      schema:
        type: boolean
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
    AccountData:
      type: object
      properties:
        account:
          $ref: "#/components/schemas/Account"
        createdAt:
          type: string
          format: date-time
        sessionsStartedAt:
          type: array
          items:
            type: string
            format: date-time
        auditEntries:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
      required:
      - account
      - createdAt
      - sessionsStartedAt
      - auditEntries
    AccountErasure:
      type: object
      properties:
        currentPassword:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - currentPassword
    Activity:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
          enum:
          - visit
          - redemption
          - referral_bonus
        stamps:
          type: integer
          format: int32
        rewardLabel:
          type:
          - string
          - "null"
        deviceId:
          type:
          - string
          - "null"
          format: uuid
        deviceName:
          type:
          - string
          - "null"
        takenBackAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - id
      - at
      - kind
      - stamps
    ActivityFilter:
      type: object
      properties:
        deviceId:
          type:
          - string
          - "null"
          format: uuid
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    ActivityPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Activity"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AddressChange:
      type: object
      properties:
        formerUrl:
          type: string
        at:
          type: string
          format: date-time
      required:
      - formerUrl
      - at
    Alert:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
        subject:
          type:
          - string
          - "null"
        read:
          type: boolean
      required:
      - id
      - at
      - kind
      - read
    AlertPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Alert"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AlertQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    AlertsRead:
      type: object
      properties:
        upTo:
          type: string
          format: uuid
      required:
      - upTo
    Attention:
      type: object
      properties:
        unreadAlerts:
          type: integer
          format: int32
        alertsMailed:
          type: boolean
        cleanUpHeld:
          type: boolean
        serverTime:
          type: string
          format: date-time
      required:
      - unreadAlerts
      - alertsMailed
      - cleanUpHeld
      - serverTime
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
    AuditExport:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        entries:
          type: integer
          format: int64
        bytes:
          type: integer
          format: int32
        scheduled:
          type: boolean
      required:
      - id
      - at
      - entries
      - bytes
      - scheduled
    AuditExportPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditExport"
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
    BackupFolder:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        path:
          type: string
          minLength: 1
          maxLength: 1000
      required:
      - folderToken
      - path
    BackupStatus:
      type: object
      properties:
        setByOperator:
          type: boolean
        folder:
          type:
          - string
          - "null"
        sameDisk:
          type: boolean
        sheetSaved:
          type: boolean
        lastGood:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/GoodBackup"
        failure:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - folder_missing
            - disk_full
            - not_writable
            - other
        progress:
          type:
          - integer
          - "null"
          format: int32
      required:
      - setByOperator
      - sameDisk
      - sheetSaved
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
        offer:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Offer"
        referralsOn:
          type: boolean
      required:
      - cardState
      - shop
      - rewardLabel
      - rewards
      - hasRecoveryCode
      - referralsOn
    CardData:
      type: object
      properties:
        id:
          type: string
          format: uuid
        card:
          $ref: "#/components/schemas/Card"
        createdAt:
          type: string
          format: date-time
        lastStampAt:
          type:
          - string
          - "null"
          format: date-time
        stampsOwed:
          type: integer
          format: int32
        browsers:
          type: integer
          format: int32
        referralCode:
          type:
          - string
          - "null"
        wasReferred:
          type: boolean
        friendsReferred:
          type: integer
          format: int32
        activity:
          type: array
          items:
            $ref: "#/components/schemas/Activity"
        auditEntries:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
      required:
      - id
      - card
      - createdAt
      - stampsOwed
      - browsers
      - wasReferred
      - friendsReferred
      - activity
      - auditEntries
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
    CardMove:
      type: object
      properties:
        publicUrl:
          type: string
        cards:
          type: array
          items:
            $ref: "#/components/schemas/MovedCard"
      required:
      - publicUrl
      - cards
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
    Certificate:
      type: object
      properties:
        domain:
          type: string
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
        failure:
          type:
          - string
          - "null"
      required:
      - domain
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
        offer:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Offer"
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
    DeviceActivity:
      type: object
      properties:
        deviceId:
          type:
          - string
          - "null"
          format: uuid
        name:
          type:
          - string
          - "null"
        deleted:
          type: boolean
        stamps:
          type: integer
          format: int32
        rewards:
          type: integer
          format: int32
        mostToOneCard:
          type: integer
          format: int32
        outsideUsualHours:
          type: integer
          format: int32
        hints:
          type: array
          items:
            type: string
            enum:
            - many_to_one_card
            - outside_usual_hours
      required:
      - deleted
      - stamps
      - rewards
      - mostToOneCard
      - outsideUsualHours
      - hints
    DeviceActivityPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DeviceActivity"
        next:
          type:
          - string
          - "null"
      required:
      - items
    DeviceData:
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
        boundAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        deleted:
          type: boolean
        auditEntries:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
      required:
      - id
      - name
      - station
      - boundAt
      - lastSeenAt
      - deleted
      - auditEntries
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
    DocumentQuery:
      type: object
      properties:
        kind:
          type: string
          enum:
          - processing_agreement
          - technical_measures
          - record_of_processing
          - impact_assessment
          - no_match_reply
      required:
      - kind
    EmailChange:
      type: object
      properties:
        currentPassword:
          type: string
          minLength: 1
          maxLength: 200
        newEmail:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
      required:
      - currentPassword
      - newEmail
    ExportSchedule:
      type: object
      properties:
        every:
          type: string
          enum:
          - never
          - week
          - month
      required:
      - every
    FolderProof:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - folderToken
    ForgottenPassword:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 254
      required:
      - email
    GoodBackup:
      type: object
      properties:
        at:
          type: string
          format: date-time
        file:
          type: string
        bytes:
          type: integer
          format: int64
      required:
      - at
      - file
      - bytes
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
    LegalDetails:
      type: object
      properties:
        responsible:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        street:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        postcodeAndCity:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        email:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        phone:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
        vatId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
        register:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        hostingProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        tunnelProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        storageProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    LegalPages:
      type: object
      properties:
        shop:
          $ref: "#/components/schemas/Look"
        imprint:
          type: array
          items:
            $ref: "#/components/schemas/LegalSection"
        privacyNotice:
          type: array
          items:
            $ref: "#/components/schemas/LegalSection"
      required:
      - shop
      - imprint
      - privacyNotice
    LegalSection:
      type: object
      properties:
        heading:
          type: string
        paragraphs:
          type: array
          items:
            type: string
      required:
      - heading
      - paragraphs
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
    LocalPasswordReset:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        email:
          type: string
          minLength: 1
          maxLength: 254
        newPassword:
          type: string
          minLength: 12
          maxLength: 200
      required:
      - folderToken
      - email
      - newPassword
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
    MailSettings:
      type: object
      properties:
        host:
          type: string
          minLength: 1
          maxLength: 253
          pattern: "^[\\w.:-]+$"
        port:
          type: integer
          format: int32
          minimum: 1
          maximum: 65535
        security:
          type: string
          enum:
          - starttls
          - tls
          - none
        user:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
          pattern: "^\\P{Cntrl}+$"
        password:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
      required:
      - host
      - port
      - security
      - from
    MailStatus:
      type: object
      properties:
        setUp:
          type: boolean
        editable:
          type: boolean
        settings:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/MailSettings"
        lastSentAt:
          type:
          - string
          - "null"
          format: date-time
        failure:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - unreachable
            - encryption
            - login
            - rejected
        waiting:
          type: integer
          format: int32
      required:
      - setUp
      - editable
      - waiting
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
    MovedCard:
      type: object
      properties:
        shop:
          type: string
          format: uuid
        code:
          type: string
      required:
      - shop
      - code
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
    Offer:
      type: object
      properties:
        title:
          type: string
        body:
          type:
          - string
          - "null"
      required:
      - title
    OfferSettings:
      type: object
      properties:
        title:
          type: string
          minLength: 0
          maxLength: 80
        body:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 280
        firstDay:
          type:
          - string
          - "null"
          format: date
        lastDay:
          type:
          - string
          - "null"
          format: date
        active:
          type: boolean
      required:
      - title
      - active
    PasswordChange:
      type: object
      properties:
        currentPassword:
          type: string
          minLength: 1
          maxLength: 200
        newPassword:
          type: string
          minLength: 12
          maxLength: 200
      required:
      - currentPassword
      - newPassword
    PasswordReset:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          maxLength: 200
        newPassword:
          type: string
          minLength: 12
          maxLength: 200
      required:
      - token
      - newPassword
    Plan:
      type: object
      properties:
        plan:
          type: string
          enum:
          - starter
          - plus
          - premium
        limit:
          type:
          - integer
          - "null"
          format: int32
        devicesAllowed:
          type:
          - integer
          - "null"
          format: int32
        referralsAllowed:
          type: boolean
      required:
      - plan
      - referralsAllowed
    PlanChoice:
      type: object
      properties:
        plan:
          type: string
          enum:
          - starter
          - plus
          - premium
      required:
      - plan
    PlanPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Plan"
        next:
          type:
          - string
          - "null"
      required:
      - items
    PlanUse:
      type: object
      properties:
        plan:
          type: string
          enum:
          - starter
          - plus
          - premium
        stampsUsed:
          type: integer
          format: int32
        limit:
          type:
          - integer
          - "null"
          format: int32
        devicesAllowed:
          type:
          - integer
          - "null"
          format: int32
        devicesUsed:
          type: integer
          format: int32
        referralsAllowed:
          type: boolean
      required:
      - plan
      - stampsUsed
      - devicesUsed
      - referralsAllowed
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
          - FOLDER_NOT_WRITABLE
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
          - WRONG_PASSWORD
          - PLAN_NOT_ALLOWED
          - REFERRALS_DISABLED
          - MAIL_SET_BY_OPERATOR
          - SET_BY_OPERATOR
          - HTTPS_REQUIRED
          - NOT_FOUND
          - METHOD_NOT_ALLOWED
          - EMAIL_TAKEN
          - TOKEN_REUSE
          - DEVICE_KEY_TAKEN
          - NO_REWARD_AVAILABLE
          - REFERRAL_TENANT_MISMATCH
          - ALREADY_TAKEN_BACK
          - MAIL_NOT_SET_UP
          - BACKUP_NOT_SET_UP
          - PAYLOAD_TOO_LARGE
          - IDEMPOTENCY_KEY_REUSED
          - SELF_REFERRAL_BLOCKED
          - REFERRAL_LIMIT_REACHED
          - RATE_LIMITED
          - INTERNAL_ERROR
          - SERVICE_UNAVAILABLE
          - TOKEN_ISSUE_PAUSED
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
    Reach:
      type: object
      properties:
        settings:
          $ref: "#/components/schemas/ReachSettings"
        setByOperator:
          type: boolean
        publicUrl:
          type: string
        localUrl:
          type:
          - string
          - "null"
        networkAddress:
          type:
          - string
          - "null"
        fingerprint:
          type: string
        cardsExist:
          type: boolean
        seenFromNetwork:
          type: boolean
        tunnel:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Tunnel"
        certificate:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Certificate"
        addressChange:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/AddressChange"
      required:
      - settings
      - setByOperator
      - publicUrl
      - fingerprint
      - cardsExist
      - seenFromNetwork
    ReachChange:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        settings:
          $ref: "#/components/schemas/ReachSettings"
      required:
      - folderToken
      - settings
    ReachSettings:
      type: object
      properties:
        way:
          type: string
          enum:
          - wifi
          - tunnel
          - domain
        publicUrl:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 300
        trustedProxies:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        tunnelProgram:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - cloudflared
            - frpc
        tunnelSecret:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 8000
        wifiName:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 32
        wifiPassword:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 63
      required:
      - way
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
    ReferralLink:
      type: object
      properties:
        refCodeURL:
          type: string
      required:
      - refCodeURL
    ReferralRow:
      type: object
      properties:
        start:
          type: string
          format: date-time
        day:
          type: string
          format: date
        linkVisits:
          type: integer
          format: int32
        qualified:
          type: integer
          format: int32
        bonusStamps:
          type: integer
          format: int32
      required:
      - start
      - day
      - linkVisits
      - qualified
      - bonusStamps
    ReferralRowPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReferralRow"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ReferralSettings:
      type: object
      properties:
        enabled:
          type: boolean
      required:
      - enabled
    ReferralVisit:
      type: object
      properties:
        ref:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - ref
    RefreshToken:
      type: object
      properties:
        refreshToken:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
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
    ReportExport:
      type: object
      properties:
        format:
          type: string
          enum:
          - csv
          - xlsx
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
      required:
      - format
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
    SealFinding:
      type: object
      properties:
        fault:
          type: string
          enum:
          - entries_changed
          - entries_removed
          - entries_added
          - seal_forged
          - seal_missing
        batch:
          type: integer
          format: int64
        from:
          type:
          - string
          - "null"
          format: date-time
        to:
          type:
          - string
          - "null"
          format: date-time
      required:
      - fault
      - batch
    SealReport:
      type: object
      properties:
        sealedEntries:
          type: integer
          format: int64
        unsealedEntries:
          type: integer
          format: int64
        keyFingerprint:
          type: string
        findings:
          type: array
          items:
            $ref: "#/components/schemas/SealFinding"
      required:
      - sealedEntries
      - unsealedEntries
      - keyFingerprint
      - findings
    ServerAddresses:
      type: object
      properties:
        direct:
          type: array
          items:
            type: string
        fingerprint:
          type: string
        publicUrl:
          type: string
      required:
      - direct
      - fingerprint
      - publicUrl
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
        formerUrl:
          type:
          - string
          - "null"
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
          type:
          - string
          - "null"
        expiresIn:
          type: integer
          format: int32
      required:
      - adminId
      - accessToken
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
    TestStamp:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        expiresAt:
          type: string
          format: date-time
        arrived:
          type: boolean
        proxyUntrusted:
          type: boolean
      required:
      - id
      - url
      - expiresAt
      - arrived
      - proxyUntrusted
    TestStampCode:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - token
    Tunnel:
      type: object
      properties:
        program:
          type: string
          enum:
          - cloudflared
          - frpc
        state:
          type: string
          enum:
          - running
          - restarting
          - missing
        restarts:
          type: integer
          format: int32
        lastOutput:
          type:
          - string
          - "null"
      required:
      - program
      - state
      - restarts
