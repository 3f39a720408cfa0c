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
INSERT INTO __EFMigrationsHistory VALUES('20261224101953_AddImportMarks','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261224112706_AddUserDetails','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_api_keys" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL
, "created_by" TEXT NULL, "scope" TEXT NULL, "expires_at" INTEGER NULL, "last_used_at" INTEGER NULL);
INSERT INTO auth_api_keys VALUES('01a2a7cf-181c-712d-ad73-d6904e1868f7','Back end','eFgr6Fta4h1dJq8TNpHXStyiZtRdFpuLFQzU-HVG03g',639337084870000000,'01a2a7ce-f158-7d5f-a3d0-7f8009e8c502',NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_audit" PRIMARY KEY AUTOINCREMENT,
    "at" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "user_id" TEXT NULL,
    "actor" TEXT NULL,
    "address" TEXT NULL,
    "detail" TEXT NULL
);
INSERT INTO auth_audit VALUES(1,639337084870000000,'user_created','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(2,639337084870000000,'email_verified','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(3,639337084870000000,'user_created','01a2a7ce-f158-7d22-afce-923323db2694',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(4,639337084870000000,'email_verified','01a2a7ce-f158-7d22-afce-923323db2694',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(5,639337084870000000,'signed_in','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(6,639337084870000000,'api_key_created',NULL,'01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','127.0.0.1','Back end (01a2a7cf-181c-712d-ad73-d6904e1868f7)');
INSERT INTO auth_audit VALUES(7,639337084870000000,'passkey_added','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','127.0.0.1','a passkey');
INSERT INTO auth_audit VALUES(8,639337084870000000,'signed_in','01a2a7ce-f158-7d22-afce-923323db2694','01a2a7ce-f158-7d22-afce-923323db2694','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(9,639337084870000000,'second_factor_added','01a2a7ce-f158-7d22-afce-923323db2694','01a2a7ce-f158-7d22-afce-923323db2694','127.0.0.1','an authenticator app');
INSERT INTO auth_audit VALUES(10,639337084870000000,'user_created','01a2a7ce-f158-7e7a-818b-e75039665472',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(11,639337084870000000,'account_linked','01a2a7ce-f158-7e7a-818b-e75039665472',NULL,'127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(12,639337084870000000,'signed_in','01a2a7ce-f158-7e7a-818b-e75039665472','01a2a7ce-f158-7e7a-818b-e75039665472','127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(13,639337084870000000,'user_created','01a2a7ce-f158-7b97-b718-f4125dd83c84',NULL,'127.0.0.1',NULL);
CREATE TABLE IF NOT EXISTS "auth_keys" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_keys" PRIMARY KEY AUTOINCREMENT,
    "key_id" TEXT NOT NULL,
    "box" TEXT NOT NULL
);
INSERT INTO auth_keys VALUES(1,'935d2d0b','EFPkhqcjYzkfEZcbWFeruUSlcu6wHEWlkPBQHcK7Qd5u7DkxaGd5icTU-zMYb8tUnkR1knod2xA4eD_qhq5k5327caSTc--3');
CREATE TABLE IF NOT EXISTS "auth_outbox" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_outbox" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "due_at" INTEGER NOT NULL,
    "attempts" INTEGER NOT NULL
);
INSERT INTO auth_outbox VALUES('01a2a7cf-1e85-7be2-8477-4aacfacaabfc','mail','935d2d0b.o_rO2VvRyCSl_m-wrh--HEOY7V48kxmcMmL623viHKh8YCFJ6gKoBIC35JheD8dv3OXHGm1SRRTjaSrazaGSTCQotc286T3tFNvuJa97a2k4oqTvP6T3QWBg8K5kEAwe-qY4zTEwkkneC84RDLneevT2kn7JXR2Qs9-srmBZoCc-NPPBd0z4rhkj2w47LL0bqvtrLOj2X3-OCH-xqMlKjVeR7vEWAQ064Ov7P1fgO3l-vcLBvIECQhOFpRO2RIw1BfarNLwB8lwEWQelbFsQpJPm2ScPQXbOQi4Xb1l4E4yinWME52cfraf6GitCyusairymh7W352p7RXle4elSyqg9rsgrW6Bwl7sGiL1k5t5s_B1lmSU1kvvb1xgRiFSv',639337084870000000,639337084880000000,1);
CREATE TABLE IF NOT EXISTS "auth_throttles" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_throttles" PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "pending" INTEGER NOT NULL,
    "last_begun_at" INTEGER NULL,
    "blocked_until" INTEGER NULL,
    "expires_at" INTEGER NOT NULL
);
INSERT INTO auth_throttles VALUES('registration:127.0.0.1',3,0,NULL,NULL,639337090870000000);
INSERT INTO auth_throttles VALUES('mail:registration:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337093870000000);
INSERT INTO auth_throttles VALUES('mail:registration:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337093870000000);
INSERT INTO auth_throttles VALUES('address:127.0.0.1',0,0,639337084870000000,NULL,639337090870000000);
INSERT INTO auth_throttles VALUES('password:01a2a7ce-f158-7d5f-a3d0-7f8009e8c502',0,0,639337084870000000,NULL,639337948870000000);
INSERT INTO auth_throttles VALUES('mail:method-added:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337093870000000);
INSERT INTO auth_throttles VALUES('password:01a2a7ce-f158-7d22-afce-923323db2694',0,0,639337084870000000,NULL,639337948870000000);
INSERT INTO auth_throttles VALUES('second-factor:01a2a7ce-f158-7d22-afce-923323db2694',0,0,639337084870000000,NULL,639337948870000000);
INSERT INTO auth_throttles VALUES('mail:method-added:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337093870000000);
INSERT INTO auth_throttles VALUES('login:uyx6CYpDX8ttOxpqvKi7hmg5ke455NegHUyX0JfUGMs',0,0,639337084870000000,NULL,639337948870000000);
INSERT INTO auth_throttles VALUES('mail:ResetPassword:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337093870000000);
INSERT INTO auth_throttles VALUES('mail:registration:Vd3wDZH9FP8XcixxgGGD0eT0G4lo0CbGboS3RE6zctY',1,0,NULL,NULL,639337093870000000);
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
, "browser_generation" INTEGER NOT NULL DEFAULT 0, "had_verified_email" INTEGER NOT NULL DEFAULT 0, "contact_email" TEXT NULL, "fields" TEXT NULL, "has_unused_reset" INTEGER NOT NULL DEFAULT 0, "language" TEXT NULL, "last_sign_in_at" INTEGER NULL);
INSERT INTO auth_users VALUES('01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','mira.holt@example.test',639337084870000000,NULL,NULL,NULL,'hmac:1:$2b$04$Mc0Neqk9pX1YvcO0g2Etveq2GSnqIZ7WQEJiWnChhIlD0wanhFofa','["admin"]',639337084870000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL,0,NULL,639337084870000000);
INSERT INTO auth_users VALUES('01a2a7ce-f158-7d22-afce-923323db2694','omar@example.test',639337084870000000,NULL,NULL,NULL,'hmac:1:$2b$04$/BKN4.FZHwZrUw87nc3/iuFLYzGOG66thj.UOGyfCtoqk5lEZjPF.','[]',639337084870000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL,0,NULL,639337084870000000);
INSERT INTO auth_users VALUES('01a2a7ce-f158-7e7a-818b-e75039665472','mira@example.test',639337084870000000,'mira','Mira Holt',NULL,NULL,'[]',639337084870000000,NULL,NULL,'legacy',NULL,NULL,0,0,0,NULL,NULL,0,NULL,639337084870000000);
INSERT INTO auth_users VALUES('01a2a7ce-f158-7b97-b718-f4125dd83c84','noor@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$K..hEZ9TCpylt8DavrhwW.MVGLHDpxY2GuPsqvdBaXmQyR4AfUv6.','[]',639337084870000000,NULL,NULL,NULL,NULL,NULL,0,0,0,NULL,NULL,0,NULL,NULL);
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
INSERT INTO auth_accounts VALUES('01a2a7cf-1d79-7271-8f47-259ce6017d0f','01a2a7ce-f158-7e7a-818b-e75039665472','credentials','legacy','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_logins" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_logins" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_logins_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_logins VALUES('mira.holt@example.test','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502');
INSERT INTO auth_logins VALUES('omar@example.test','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_logins VALUES('mira','01a2a7ce-f158-7e7a-818b-e75039665472');
INSERT INTO auth_logins VALUES('mira@example.test','01a2a7ce-f158-7e7a-818b-e75039665472');
INSERT INTO auth_logins VALUES('noor@example.test','01a2a7ce-f158-7b97-b718-f4125dd83c84');
CREATE TABLE IF NOT EXISTS "auth_passkeys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_passkeys" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "public_key" BLOB NOT NULL,
    "sign_count" INTEGER NOT NULL,
    "transports" TEXT NOT NULL,
    "is_second_factor" INTEGER NOT NULL,
    "created_at" INTEGER NOT NULL,
    "last_used_at" INTEGER NULL, "is_imported" INTEGER NOT NULL DEFAULT 0,
    CONSTRAINT "fk_auth_passkeys_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_passkeys VALUES('3zFcaKkEewNloft0lVkO0Q','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','Passkey',X'a5010203262001215820174bb52b038b43557a93cdd42ef2aa4aff97f906f1a1c59380ccfe7007d6b00c2258209f1f59f93d3dbd42c8ef613de1bdb528c428929e6d737da8b46a45c15e653633',0,'["Internal","Hybrid"]',0,639337084870000000,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_recovery_codes" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_recovery_codes" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_recovery_codes_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_recovery_codes VALUES('48vqMb7Ub30CeELj3gsP6aMBwO7Gc-4t4LhsIoPBtwI','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('4zO1_KMgdvj-vfc8L1-UHUaDW4ix7Ud4MOVKrLHOOGM','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('9yN9TFZddZkLBdrBSC6_KGFBkkDu6rnLDv762_KuLuE','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('bvD5rD-g9nMG5cM410ZYOFiZz-DcXClFe02gQU7SsiY','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('dDgsCMth0CgGZrVueUeVtQgt6UhebM0a4Qf3JoxzM_g','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('K2f-CaB1cge7N3471x-xu8UZCE_pX_nm1YstlG9jQRk','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('QVIM1hM4AirnDOeTgGtYnVSnJlRisLsLTYXCzt61bpg','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('Szy-ROpKySeOjW1fmcIye-2YOR-zWBNPR-vD1_g6Qio','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('tvMfbE4cY6m7ZU-0SjHRp8iGjY_BVt0WrYxkcagTOSg','01a2a7ce-f158-7d22-afce-923323db2694');
INSERT INTO auth_recovery_codes VALUES('wLo0OqE1rv5yD_kXBbpSWvyvwRMYn6IfuWuegzM9bX0','01a2a7ce-f158-7d22-afce-923323db2694');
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
INSERT INTO auth_sessions VALUES('01a2a7cf-172e-74bb-925c-79ceda862dc3','bSNqPicikv_mm6XtTuxC2vr3tGFIl_wmDe7obR9b3RQ','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502','credentials',1,639337084870000000,639337084870000000,639363004870000000,639414844870000000,'127.0.0.1',NULL,NULL,0);
INSERT INTO auth_sessions VALUES('01a2a7cf-1be4-7f43-a925-1bc64bec707a','-n4kQYZ_j8DcWif_fFzQyueI-uxEw3tP-a2nnDRkA5c','01a2a7ce-f158-7d22-afce-923323db2694','credentials',1,639337084870000000,639337084870000000,639363004870000000,639414844870000000,'127.0.0.1',NULL,NULL,1);
INSERT INTO auth_sessions VALUES('01a2a7cf-1db3-7647-941f-266affef2b33','Pgrr-FbJFWkJRtI9ho8THO2BmAB3tpw89jlzGC0Dgaw','01a2a7ce-f158-7e7a-818b-e75039665472','legacy',1,639337084870000000,639337084870000000,639363004870000000,639414844870000000,'127.0.0.1',NULL,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_tokens" PRIMARY KEY,
    "purpose" TEXT NOT NULL,
    "identifier" TEXT NULL,
    "user_id" TEXT NULL,
    "data" TEXT NULL,
    "expires_at" INTEGER NOT NULL, "session_id" TEXT NULL,
    CONSTRAINT "fk_auth_tokens_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_tokens VALUES('k8M10jx2vzraz7aoXj1eEcgqbxmoXg8otEZ5NTiGjIo','SpentNonce',NULL,NULL,NULL,639337948870000000,NULL);
INSERT INTO auth_tokens VALUES('HJbpc0y_1TGwvYNMs0hF6UtNP8kiv_W2Pt94UEQAcMA','ResetPassword','mira.holt@example.test','01a2a7ce-f158-7d5f-a3d0-7f8009e8c502',NULL,639337102870000000,NULL);
INSERT INTO auth_tokens VALUES('o-LnsLCoDYr1bzLpIjQDop0oeexoXJmqMmVrqOv9oCw','VerifyEmail','noor@example.test','01a2a7ce-f158-7b97-b718-f4125dd83c84',NULL,639337948870000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_totp_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_totp_factors" PRIMARY KEY,
    "secret" TEXT NULL,
    "pending_secret" TEXT NULL,
    "last_step" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_totp_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_totp_factors VALUES('01a2a7ce-f158-7d22-afce-923323db2694','935d2d0b.T76df7zutxNgrMsc_yC2cLrskNeeAmZ74Kx_LnVkYWfim1mfCf2rHtYjM4gMtALCfGoIRCCqqh2FEXAXzoDMmvaJPSr0DAVE',NULL,59937056);
CREATE TABLE IF NOT EXISTS "auth_imported" (
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "email_mark" INTEGER NULL,
    "username_mark" INTEGER NULL,
    "origin_mark" INTEGER NULL,
    "was_held" INTEGER NOT NULL, "field_marks" TEXT NULL, "image_mark" INTEGER NULL, "name_mark" INTEGER NULL, "password_mark" INTEGER NULL,
    CONSTRAINT "pk_auth_imported" PRIMARY KEY ("kind", "key")
);
CREATE TABLE IF NOT EXISTS "auth_migrations_email_codes" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk_auth_migrations_email_codes" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
INSERT INTO auth_migrations_email_codes VALUES('20261224112712_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_email_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_email_factors" PRIMARY KEY,
    CONSTRAINT "fk_auth_email_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
CREATE TABLE IF NOT EXISTS "auth_migrations_invitations" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk_auth_migrations_invitations" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
INSERT INTO auth_migrations_invitations VALUES('20261224110711_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_invitations" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_invitations" PRIMARY KEY,
    "email" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "roles" TEXT NOT NULL,
    "invited_by" TEXT NULL,
    "expires_at" INTEGER NOT NULL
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
CREATE UNIQUE INDEX "ix_auth_invitations_email" ON "auth_invitations" ("email");
CREATE UNIQUE INDEX "ix_auth_invitations_hash" ON "auth_invitations" ("hash");
CREATE INDEX "ix_auth_application_sessions_account" ON "auth_application_sessions" ("account") WHERE account IS NOT NULL;
CREATE INDEX "ix_auth_application_sessions_user_id" ON "auth_application_sessions" ("user_id");
COMMIT;
