PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES('20261221134531_Initial','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261221140617_AddImportedRows','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261223070310_AddProofsAndKeyMakers','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261223194649_AddContactsAndKeyScopes','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261224093731_AddFieldsAndKeyExpiry','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_api_keys" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL
, "created_by" TEXT NULL, "scope" TEXT NULL, "expires_at" INTEGER NULL, "last_used_at" INTEGER NULL);
INSERT INTO auth_api_keys VALUES('01a2a774-4960-7eb5-9dc3-7d25fb0d6e2e','Back end','s7-hkEMk0Gu28C00dcv-dEmtWDPrT8r9w0iET9dmt44',639337025450000000,'01a2a774-4668-772d-8034-abc4a5c22381',NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_audit" PRIMARY KEY AUTOINCREMENT,
    "at" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "user_id" TEXT NULL,
    "actor" TEXT NULL,
    "address" TEXT NULL,
    "detail" TEXT NULL
);
INSERT INTO auth_audit VALUES(1,639337025450000000,'user_created','01a2a774-4668-772d-8034-abc4a5c22381',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(2,639337025450000000,'email_verified','01a2a774-4668-772d-8034-abc4a5c22381',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(3,639337025450000000,'user_created','01a2a774-4668-7d42-85c1-c56753acd55f',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(4,639337025450000000,'email_verified','01a2a774-4668-7d42-85c1-c56753acd55f',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(5,639337025450000000,'signed_in','01a2a774-4668-772d-8034-abc4a5c22381','01a2a774-4668-772d-8034-abc4a5c22381','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(6,639337025450000000,'api_key_created',NULL,'01a2a774-4668-772d-8034-abc4a5c22381','127.0.0.1','Back end (01a2a774-4960-7eb5-9dc3-7d25fb0d6e2e)');
INSERT INTO auth_audit VALUES(7,639337025450000000,'passkey_added','01a2a774-4668-772d-8034-abc4a5c22381','01a2a774-4668-772d-8034-abc4a5c22381','127.0.0.1','a passkey');
INSERT INTO auth_audit VALUES(8,639337025450000000,'signed_in','01a2a774-4668-7d42-85c1-c56753acd55f','01a2a774-4668-7d42-85c1-c56753acd55f','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(9,639337025450000000,'second_factor_added','01a2a774-4668-7d42-85c1-c56753acd55f','01a2a774-4668-7d42-85c1-c56753acd55f','127.0.0.1','an authenticator app');
INSERT INTO auth_audit VALUES(10,639337025450000000,'user_created','01a2a774-4668-7dfc-8637-f536a356dff7',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(11,639337025450000000,'account_linked','01a2a774-4668-7dfc-8637-f536a356dff7',NULL,'127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(12,639337025450000000,'signed_in','01a2a774-4668-7dfc-8637-f536a356dff7','01a2a774-4668-7dfc-8637-f536a356dff7','127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(13,639337025450000000,'user_created','01a2a774-4668-7026-b404-4a90c938b005',NULL,'127.0.0.1',NULL);
CREATE TABLE IF NOT EXISTS "auth_keys" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_keys" PRIMARY KEY AUTOINCREMENT,
    "key_id" TEXT NOT NULL,
    "box" TEXT NOT NULL
);
INSERT INTO auth_keys VALUES(1,'d4c61998','gjO589rOifVlfSml63ea_N090OsXtHXohgfWd0hJBaYU9eFbguzc5usuioTCrk_7_LfxQ7FZpDRlqRW6IqvzcUHYa6BXRAea');
CREATE TABLE IF NOT EXISTS "auth_outbox" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_outbox" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "due_at" INTEGER NOT NULL,
    "attempts" INTEGER NOT NULL
);
INSERT INTO auth_outbox VALUES('01a2a774-4b84-7137-a495-6d74b2bfb127','mail','d4c61998.qklikUswWg7cIy6OuLbcDlkb4biCeyMkxWZ6rhPhdq1d1DaGlCg7wIl7yJHCj0T6B_TDqavripuVVQaQqjJ8DPxmmZu5Wq47vVec2a05vSByoEYCYt8N60CDTSdG7VgbIrxYHJ1AA67VnvbvlGtEx8xAmgb8TEDgMPlyh5CXgr09i6E_Nrs7t6HAl6rQpwMxShxlbkccvjC0ubZDmL4YYbsXV4_HX307vV1wkLP_VWjea996WWFidsBdajcKKnfSrSg2ah69aqkI8eescNVC8JRSZe3uzCathgr0qxDQUh6wcnW5R4Cf0CKtElsnq1vcKpgwuk0Q6ZmEVLFsL0JQDXq7a5wlGmjh2bLUlSrfnoI',639337025450000000,639337025460000000,1);
CREATE TABLE IF NOT EXISTS "auth_throttles" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_throttles" PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "pending" INTEGER NOT NULL,
    "last_begun_at" INTEGER NULL,
    "blocked_until" INTEGER NULL,
    "expires_at" INTEGER NOT NULL
);
INSERT INTO auth_throttles VALUES('registration:127.0.0.1',3,0,NULL,NULL,639337031450000000);
INSERT INTO auth_throttles VALUES('mail:registration:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337034450000000);
INSERT INTO auth_throttles VALUES('mail:registration:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337034450000000);
INSERT INTO auth_throttles VALUES('address:127.0.0.1',0,0,639337025450000000,NULL,639337031450000000);
INSERT INTO auth_throttles VALUES('password:01a2a774-4668-772d-8034-abc4a5c22381',0,0,639337025450000000,NULL,639337889450000000);
INSERT INTO auth_throttles VALUES('mail:method-added:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337034450000000);
INSERT INTO auth_throttles VALUES('password:01a2a774-4668-7d42-85c1-c56753acd55f',0,0,639337025450000000,NULL,639337889450000000);
INSERT INTO auth_throttles VALUES('second-factor:01a2a774-4668-7d42-85c1-c56753acd55f',0,0,639337025450000000,NULL,639337889450000000);
INSERT INTO auth_throttles VALUES('mail:method-added:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337034450000000);
INSERT INTO auth_throttles VALUES('login:uyx6CYpDX8ttOxpqvKi7hmg5ke455NegHUyX0JfUGMs',0,0,639337025450000000,NULL,639337889450000000);
INSERT INTO auth_throttles VALUES('mail:ResetPassword:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337034450000000);
INSERT INTO auth_throttles VALUES('mail:registration:Vd3wDZH9FP8XcixxgGGD0eT0G4lo0CbGboS3RE6zctY',1,0,NULL,NULL,639337034450000000);
CREATE TABLE IF NOT EXISTS "auth_users" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_users" PRIMARY KEY,
    "email" TEXT NULL,
    "email_verified_at" INTEGER NULL,
    "username" TEXT NULL,
    "name" TEXT NULL,
    "image" TEXT NULL,
    "password_hash" TEXT NULL,
    "roles" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "banned_at" INTEGER NULL,
    "ban_reason" TEXT NULL,
    "managed_by" TEXT NULL,
    "imported_at" INTEGER NULL,
    "import_cut_off_at" INTEGER NULL,
    "version" INTEGER NOT NULL
, "browser_generation" INTEGER NOT NULL DEFAULT 0, "had_verified_email" INTEGER NOT NULL DEFAULT 0, "contact_email" TEXT NULL, "fields" TEXT NULL);
INSERT INTO auth_users VALUES('01a2a774-4668-772d-8034-abc4a5c22381','mira.holt@example.test',639337025450000000,NULL,NULL,NULL,'hmac:1:$2b$04$j5.C3AOCxGn.h9qDoDV3Y.67aAHI.ua09jcmKtgmdZnca89NwZ6.W','["admin"]',639337025450000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL);
INSERT INTO auth_users VALUES('01a2a774-4668-7d42-85c1-c56753acd55f','omar@example.test',639337025450000000,NULL,NULL,NULL,'hmac:1:$2b$04$obUSsOWvGNnL7kZpO24kbu8k9bX2walAIgx2nyoJ3Y.1i229udAfC','[]',639337025450000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL);
INSERT INTO auth_users VALUES('01a2a774-4668-7dfc-8637-f536a356dff7','mira@example.test',639337025450000000,'mira','Mira Holt',NULL,NULL,'[]',639337025450000000,NULL,NULL,'legacy',NULL,NULL,0,0,0,NULL,NULL);
INSERT INTO auth_users VALUES('01a2a774-4668-7026-b404-4a90c938b005','noor@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$Nrqqrge66ZrCLB2.e2yFouuMBZ3KeVty.4BJFhjUEeV7R5TKdMkki','[]',639337025450000000,NULL,NULL,NULL,NULL,NULL,0,0,0,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_accounts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_accounts" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "provider" TEXT NOT NULL,
    "provider_account_id" TEXT NOT NULL,
    "access_token" TEXT NULL,
    "refresh_token" TEXT NULL,
    "id_token" TEXT NULL,
    "expires_at" INTEGER NULL,
    "token_type" TEXT NULL,
    "scope" TEXT NULL,
    "session_state" TEXT NULL,
    CONSTRAINT "fk_auth_accounts_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_accounts VALUES('01a2a774-4ac2-7b1c-9b5e-d2f5ac34a622','01a2a774-4668-7dfc-8637-f536a356dff7','credentials','legacy','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_logins" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_logins" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_logins_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_logins VALUES('mira.holt@example.test','01a2a774-4668-772d-8034-abc4a5c22381');
INSERT INTO auth_logins VALUES('omar@example.test','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_logins VALUES('mira','01a2a774-4668-7dfc-8637-f536a356dff7');
INSERT INTO auth_logins VALUES('mira@example.test','01a2a774-4668-7dfc-8637-f536a356dff7');
INSERT INTO auth_logins VALUES('noor@example.test','01a2a774-4668-7026-b404-4a90c938b005');
CREATE TABLE IF NOT EXISTS "auth_passkeys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_passkeys" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "public_key" BLOB NOT NULL,
    "sign_count" INTEGER NOT NULL,
    "transports" TEXT NOT NULL,
    "is_second_factor" INTEGER NOT NULL,
    "created_at" INTEGER NOT NULL,
    "last_used_at" INTEGER NULL,
    CONSTRAINT "fk_auth_passkeys_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_passkeys VALUES('wAA0ja0unQ4YBDh0_08e9A','01a2a774-4668-772d-8034-abc4a5c22381','Passkey',X'a50102032620012158200e98b74989a9c586934635528b6827c5da820aae168681029cd06ade8c37acf32258207e76f6c7d5d1dcdae90f6404945ab7143150e55697c33902d6527850603a25d0',0,'["Internal","Hybrid"]',0,639337025450000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_recovery_codes" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_recovery_codes" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_recovery_codes_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_recovery_codes VALUES('8pZ1PRmaRCN4U3d7BANGXK6leBYdI28WT4vMDnq_Xrg','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('e4P9g46igYErem6DFXTj-w0G6OXilEFNLS5v16dIkVk','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('fzmD_sSzayCxzU5e3rILaJiEouUwVyo8cpD1PGQIj4E','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('iOdNabYTgL2u5bKEbsmH9gKVT77fJu0Rg_bOwmpd3ps','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('JPcVlvZP2yYSDKEeMLfTuf_v4XGFZt2SzYA-AQ_YPQQ','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('LEiG7genyt1yr1T3IhKPfZBtl3aRN1N3C6oog7JKC5A','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('lyUiXCaW1cYtTq6nAeCr_WFVmWnbrkqxUgUZDAThsYg','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('qQUpijAMSddGKgF7LpNFY8sXyc8WKcdWr1Zw1RaDxWk','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('SVt2t4qwmr9gvG1m23FJbWRHXMmW4T_zsXI37k_MJ9Y','01a2a774-4668-7d42-85c1-c56753acd55f');
INSERT INTO auth_recovery_codes VALUES('V_OFscz5H-4tSGvt_sfHesbo_4127sSiLVx7Oad4Vvc','01a2a774-4668-7d42-85c1-c56753acd55f');
CREATE TABLE IF NOT EXISTS "auth_sessions" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_sessions" PRIMARY KEY,
    "key" TEXT NOT NULL,
    "user_id" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "remember" INTEGER NOT NULL,
    "created_at" INTEGER NOT NULL,
    "renewed_at" INTEGER NOT NULL,
    "expires_at" INTEGER NOT NULL,
    "ends_at" INTEGER NULL,
    "address" TEXT NULL,
    "user_agent" TEXT NULL,
    "claims" TEXT NULL, "has_second_factor" INTEGER NOT NULL DEFAULT 0,
    CONSTRAINT "fk_auth_sessions_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_sessions VALUES('01a2a774-48d5-7407-a954-71d3f32dc235','ZJmsY_ta4dWMLLYplvAUPMlHfXVOeKuvasSavKgaoyw','01a2a774-4668-772d-8034-abc4a5c22381','credentials',1,639337025450000000,639337025450000000,639362945450000000,639414785450000000,'127.0.0.1',NULL,NULL,0);
INSERT INTO auth_sessions VALUES('01a2a774-4a0d-7014-857b-078709c8c446','7CmRIOhUvcUUhSTVYwF413miDqOwd5HeUA0s0qXEINM','01a2a774-4668-7d42-85c1-c56753acd55f','credentials',1,639337025450000000,639337025450000000,639362945450000000,639414785450000000,'127.0.0.1',NULL,NULL,1);
INSERT INTO auth_sessions VALUES('01a2a774-4af0-7cbf-839e-7373fb481a7f','RadME-ZWa88qm5Yl8BItT9zNPY45XXxcqe-gYHJEJH8','01a2a774-4668-7dfc-8637-f536a356dff7','legacy',1,639337025450000000,639337025450000000,639362945450000000,639414785450000000,'127.0.0.1',NULL,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_tokens" PRIMARY KEY,
    "purpose" TEXT NOT NULL,
    "identifier" TEXT NULL,
    "user_id" TEXT NULL,
    "data" TEXT NULL,
    "expires_at" INTEGER NOT NULL, "session_id" TEXT NULL,
    CONSTRAINT "fk_auth_tokens_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_tokens VALUES('qIveMbTR1SVDam905GuJiUwp84GD8gnKjs7hrGBxG_8','SpentNonce',NULL,NULL,NULL,639337889450000000,NULL);
INSERT INTO auth_tokens VALUES('lz5CUMJFF0cj0tmiBdOCrRqaYBKsyj_lTf-9pwOnOAY','ResetPassword','mira.holt@example.test','01a2a774-4668-772d-8034-abc4a5c22381',NULL,639337043450000000,NULL);
INSERT INTO auth_tokens VALUES('HIhmp_LXMIS8kLPFlG0DGX_ltQx82vrNfqXfSs4roBk','VerifyEmail','noor@example.test','01a2a774-4668-7026-b404-4a90c938b005',NULL,639337889450000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_totp_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_totp_factors" PRIMARY KEY,
    "secret" TEXT NULL,
    "pending_secret" TEXT NULL,
    "last_step" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_totp_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_totp_factors VALUES('01a2a774-4668-7d42-85c1-c56753acd55f','d4c61998.63kDsDMOF1r-ytRABw_uyB5qfMfVx_4LEwdPZ-UAoLe2PneIBINE5etp5T0s2DdnQGV39QQL6KdSi1DXTbS0OG-DPkusuG6z',NULL,59936858);
CREATE TABLE IF NOT EXISTS "auth_imported" (
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "email_mark" INTEGER NULL,
    "username_mark" INTEGER NULL,
    "origin_mark" INTEGER NULL,
    "was_held" INTEGER NOT NULL,
    CONSTRAINT "pk_auth_imported" PRIMARY KEY ("kind", "key")
);
CREATE TABLE IF NOT EXISTS "auth_migrations_applications" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk_auth_migrations_applications" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
INSERT INTO auth_migrations_applications VALUES('20261223194653_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_application_cut_offs" (
    "subject" TEXT NOT NULL CONSTRAINT "pk_auth_application_cut_offs" PRIMARY KEY,
    "at" INTEGER NOT NULL
);
CREATE TABLE IF NOT EXISTS "auth_application_sessions" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_application_sessions" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    "at" INTEGER NOT NULL,
    "account" TEXT NULL,
    CONSTRAINT "fk_auth_application_sessions_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
CREATE TABLE IF NOT EXISTS "auth_migrations_access_tokens" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk_auth_migrations_access_tokens" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
INSERT INTO auth_migrations_access_tokens VALUES('20261224093738_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_signing_keys" (
    "number" INTEGER NOT NULL CONSTRAINT "pk_auth_signing_keys" PRIMARY KEY,
    "key_id" TEXT NOT NULL,
    "modulus" TEXT NOT NULL,
    "exponent" TEXT NOT NULL,
    "box" TEXT NOT NULL,
    "known_at" INTEGER NOT NULL,
    "signs_from" INTEGER NOT NULL
);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('auth_keys',1);
INSERT INTO sqlite_sequence VALUES('auth_audit',13);
CREATE UNIQUE INDEX "ix_auth_accounts_provider_provider_account_id" ON "auth_accounts" ("provider", "provider_account_id");
CREATE INDEX "ix_auth_accounts_user_id" ON "auth_accounts" ("user_id");
CREATE UNIQUE INDEX "ix_auth_api_keys_hash" ON "auth_api_keys" ("hash");
CREATE INDEX "ix_auth_audit_at" ON "auth_audit" ("at");
CREATE INDEX "ix_auth_audit_type_at" ON "auth_audit" ("type", "at");
CREATE INDEX "ix_auth_audit_user_id_id" ON "auth_audit" ("user_id", "id");
CREATE INDEX "ix_auth_logins_user_id" ON "auth_logins" ("user_id");
CREATE INDEX "ix_auth_outbox_kind_due_at" ON "auth_outbox" ("kind", "due_at");
CREATE INDEX "ix_auth_passkeys_user_id" ON "auth_passkeys" ("user_id");
CREATE INDEX "ix_auth_recovery_codes_user_id" ON "auth_recovery_codes" ("user_id");
CREATE INDEX "ix_auth_sessions_expires_at" ON "auth_sessions" ("expires_at");
CREATE UNIQUE INDEX "ix_auth_sessions_key" ON "auth_sessions" ("key");
CREATE INDEX "ix_auth_sessions_user_id" ON "auth_sessions" ("user_id");
CREATE INDEX "ix_auth_throttles_expires_at" ON "auth_throttles" ("expires_at");
CREATE INDEX "ix_auth_tokens_expires_at" ON "auth_tokens" ("expires_at");
CREATE INDEX "ix_auth_tokens_user_id" ON "auth_tokens" ("user_id");
CREATE INDEX "ix_auth_users_contact_email" ON "auth_users" ("contact_email") WHERE contact_email IS NOT NULL;
CREATE INDEX "ix_auth_application_sessions_account" ON "auth_application_sessions" ("account") WHERE account IS NOT NULL;
CREATE INDEX "ix_auth_application_sessions_user_id" ON "auth_application_sessions" ("user_id");
COMMIT;
