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
CREATE TABLE IF NOT EXISTS "auth_api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_api_keys" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL
, "created_by" TEXT NULL, "scope" TEXT NULL, "expires_at" INTEGER NULL, "last_used_at" INTEGER NULL);
INSERT INTO auth_api_keys VALUES('01a2a791-54d1-7dab-b1d6-d73937df2920','Back end','tvzrmGrIlP0wX9409xYRH_HUChxc4-iEy_un1YeeJJI',639337044490000000,'01a2a791-53e8-7ae5-b56e-e00eed89557d',NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_audit" PRIMARY KEY AUTOINCREMENT,
    "at" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "user_id" TEXT NULL,
    "actor" TEXT NULL,
    "address" TEXT NULL,
    "detail" TEXT NULL
);
INSERT INTO auth_audit VALUES(1,639337044490000000,'user_created','01a2a791-53e8-7ae5-b56e-e00eed89557d',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(2,639337044490000000,'email_verified','01a2a791-53e8-7ae5-b56e-e00eed89557d',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(3,639337044490000000,'user_created','01a2a791-53e8-73b1-90ce-6b3cf2b019d9',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(4,639337044490000000,'email_verified','01a2a791-53e8-73b1-90ce-6b3cf2b019d9',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(5,639337044490000000,'signed_in','01a2a791-53e8-7ae5-b56e-e00eed89557d','01a2a791-53e8-7ae5-b56e-e00eed89557d','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(6,639337044490000000,'api_key_created',NULL,'01a2a791-53e8-7ae5-b56e-e00eed89557d','127.0.0.1','Back end (01a2a791-54d1-7dab-b1d6-d73937df2920)');
INSERT INTO auth_audit VALUES(7,639337044490000000,'passkey_added','01a2a791-53e8-7ae5-b56e-e00eed89557d','01a2a791-53e8-7ae5-b56e-e00eed89557d','127.0.0.1','a passkey');
INSERT INTO auth_audit VALUES(8,639337044490000000,'signed_in','01a2a791-53e8-73b1-90ce-6b3cf2b019d9','01a2a791-53e8-73b1-90ce-6b3cf2b019d9','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(9,639337044490000000,'second_factor_added','01a2a791-53e8-73b1-90ce-6b3cf2b019d9','01a2a791-53e8-73b1-90ce-6b3cf2b019d9','127.0.0.1','an authenticator app');
INSERT INTO auth_audit VALUES(10,639337044490000000,'user_created','01a2a791-53e8-7938-b0b1-a6040c64fdba',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(11,639337044490000000,'account_linked','01a2a791-53e8-7938-b0b1-a6040c64fdba',NULL,'127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(12,639337044490000000,'signed_in','01a2a791-53e8-7938-b0b1-a6040c64fdba','01a2a791-53e8-7938-b0b1-a6040c64fdba','127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(13,639337044490000000,'user_created','01a2a791-53e8-7005-9b87-c83388ea72a9',NULL,'127.0.0.1',NULL);
CREATE TABLE IF NOT EXISTS "auth_keys" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_keys" PRIMARY KEY AUTOINCREMENT,
    "key_id" TEXT NOT NULL,
    "box" TEXT NOT NULL
);
INSERT INTO auth_keys VALUES(1,'d3b3058b','9W0mnQLGpliLvcqcfVNeeEHJGCbuPWFa1w_WlfEs3KwTIqgE7ph0j5gvwL_kWEdrbf920r4Ka59_C2J_NnmRT8EaunAhIeJ1');
CREATE TABLE IF NOT EXISTS "auth_outbox" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_outbox" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "due_at" INTEGER NOT NULL,
    "attempts" INTEGER NOT NULL
);
INSERT INTO auth_outbox VALUES('01a2a791-565c-7d73-b739-05e150a680d7','mail','d3b3058b.vMsS_mMPUd96SvelQbm13Z2tnu8cpqaXlDiQtcMXQslWK-VOi84PK2PP1RuaUek5q3o3ugG5n421iheq9cekbXR0OyARWJd_JFTKg1lxpW9Lq_jlIRhPxyCdmZ_xRC7zhrKZ6rSBNinlnqyJstUGfCsOapBNas8IeyHUMk02i0CkUipfPGP7BVuzLHx_cfAHsqLb399UgEfty7VozZM3CP5SVXJlSiqDV2g76cBfXpXuDBA_VjoVpfYD6Pt2Bnz_Ez_atdvOO7FOmvyBjYhpLEYF2RzCOJ_1NJBrRdQh8IYWgV9J0WPsWdjrYeyG-qxGiMcCqZL-iAFMkimKTvlxZp7RHtqDJ9j314wijJrjh88',639337044490000000,639337044500000000,1);
CREATE TABLE IF NOT EXISTS "auth_throttles" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_throttles" PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "pending" INTEGER NOT NULL,
    "last_begun_at" INTEGER NULL,
    "blocked_until" INTEGER NULL,
    "expires_at" INTEGER NOT NULL
);
INSERT INTO auth_throttles VALUES('registration:127.0.0.1',3,0,NULL,NULL,639337050490000000);
INSERT INTO auth_throttles VALUES('mail:registration:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337053490000000);
INSERT INTO auth_throttles VALUES('mail:registration:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337053490000000);
INSERT INTO auth_throttles VALUES('address:127.0.0.1',0,0,639337044490000000,NULL,639337050490000000);
INSERT INTO auth_throttles VALUES('password:01a2a791-53e8-7ae5-b56e-e00eed89557d',0,0,639337044490000000,NULL,639337908490000000);
INSERT INTO auth_throttles VALUES('mail:method-added:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337053490000000);
INSERT INTO auth_throttles VALUES('password:01a2a791-53e8-73b1-90ce-6b3cf2b019d9',0,0,639337044490000000,NULL,639337908490000000);
INSERT INTO auth_throttles VALUES('second-factor:01a2a791-53e8-73b1-90ce-6b3cf2b019d9',0,0,639337044490000000,NULL,639337908490000000);
INSERT INTO auth_throttles VALUES('mail:method-added:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337053490000000);
INSERT INTO auth_throttles VALUES('login:uyx6CYpDX8ttOxpqvKi7hmg5ke455NegHUyX0JfUGMs',0,0,639337044490000000,NULL,639337908490000000);
INSERT INTO auth_throttles VALUES('mail:ResetPassword:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337053490000000);
INSERT INTO auth_throttles VALUES('mail:registration:Vd3wDZH9FP8XcixxgGGD0eT0G4lo0CbGboS3RE6zctY',1,0,NULL,NULL,639337053490000000);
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
INSERT INTO auth_users VALUES('01a2a791-53e8-7ae5-b56e-e00eed89557d','mira.holt@example.test',639337044490000000,NULL,NULL,NULL,'hmac:1:$2b$04$wMBWao52ukjC5zttvidzJOsSkyI.6nv/pPfDnZTBWIeN9gqcr3oAG','["admin"]',639337044490000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL);
INSERT INTO auth_users VALUES('01a2a791-53e8-73b1-90ce-6b3cf2b019d9','omar@example.test',639337044490000000,NULL,NULL,NULL,'hmac:1:$2b$04$BesA1R5HlluEUc/Oig/8GOOigpmI/kN5z7zfl3IGQ655CRBXkNS3u','[]',639337044490000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL);
INSERT INTO auth_users VALUES('01a2a791-53e8-7938-b0b1-a6040c64fdba','mira@example.test',639337044490000000,'mira','Mira Holt',NULL,NULL,'[]',639337044490000000,NULL,NULL,'legacy',NULL,NULL,0,0,0,NULL,NULL);
INSERT INTO auth_users VALUES('01a2a791-53e8-7005-9b87-c83388ea72a9','noor@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$jjVCjdlK3Fi77C4z6MAsEe6YnOonQvlH1j5KwFqRIVWLLDNjwjJcK','[]',639337044490000000,NULL,NULL,NULL,NULL,NULL,0,0,0,NULL,NULL);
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
INSERT INTO auth_accounts VALUES('01a2a791-55bb-7fb6-b065-b1d1d4924523','01a2a791-53e8-7938-b0b1-a6040c64fdba','credentials','legacy','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_logins" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_logins" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_logins_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_logins VALUES('mira.holt@example.test','01a2a791-53e8-7ae5-b56e-e00eed89557d');
INSERT INTO auth_logins VALUES('omar@example.test','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_logins VALUES('mira','01a2a791-53e8-7938-b0b1-a6040c64fdba');
INSERT INTO auth_logins VALUES('mira@example.test','01a2a791-53e8-7938-b0b1-a6040c64fdba');
INSERT INTO auth_logins VALUES('noor@example.test','01a2a791-53e8-7005-9b87-c83388ea72a9');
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
INSERT INTO auth_passkeys VALUES('kYRNdrazIY6yxi5hFJpMhA','01a2a791-53e8-7ae5-b56e-e00eed89557d','Passkey',X'a50102032620012158201ce50186e5efb99f1629341e13409deeebbf8ef3e34329513801086a6c34edd9225820cbc5be6bd2a10c81bae3e3c3f28fd5e0567016a6bde31d0dbcca12e8ebea6d06',0,'["Internal","Hybrid"]',0,639337044490000000,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_recovery_codes" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_recovery_codes" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_recovery_codes_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_recovery_codes VALUES('0dcdxJyz2ej-nAb1TuHaK5EL2Yf0qoQOkZcvEITZkwU','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('251rc-RahApmSlFatRx0sgU6tz5ZLL5X6TCtU0FrX-o','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('8daT310_W5ggt56vuHMXNLhF7ABW-CH-LU3APWrb7H8','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('KCr5NrCJCYUhBe_ZF1RauVqK5LE4lvPoktqa6gC6lfw','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('m8AGVBwM3lZwT6QCcR0S42yYPdXbA7zEMfLbDtHRj_M','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('MMIe4o3uuhS3czVEQEg1_oR2fTN4kFqbBrQXfqUO380','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('MSPWvdKug95evD9w3b_g3S-6VeILI6SmJNWzDLuSskI','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('wAAZCxFBKcqFw6fA5OGC66TrHsen5Ydr8eC3F5yMvFE','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('WOTfhUek3fBhJLvgB_YsKgXIVC7naiMDZ076nhIrDcU','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
INSERT INTO auth_recovery_codes VALUES('XEqTXs_-OSjJfyMVUMszunqeW1OLsfU3dw1o19krl-U','01a2a791-53e8-73b1-90ce-6b3cf2b019d9');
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
INSERT INTO auth_sessions VALUES('01a2a791-5487-7743-8cdb-b652870f4cf3','stwX8Q7OKNR2IwTlx7ZkxTHZtCTMNp0L7VaR0sC2SC4','01a2a791-53e8-7ae5-b56e-e00eed89557d','credentials',1,639337044490000000,639337044490000000,639362964490000000,639414804490000000,'127.0.0.1',NULL,NULL,0);
INSERT INTO auth_sessions VALUES('01a2a791-554c-7348-98e3-22b1ed6acfca','ML7HZW4s6jASYmhPRWzlFOnivF168-izqbqIPgaB4jY','01a2a791-53e8-73b1-90ce-6b3cf2b019d9','credentials',1,639337044490000000,639337044490000000,639362964490000000,639414804490000000,'127.0.0.1',NULL,NULL,1);
INSERT INTO auth_sessions VALUES('01a2a791-55d7-769c-8693-1d03ee1b154a','L2ctEhIJ3JwnrAT_Cm8cCopTkorcb_C4ul2lF9tKHdU','01a2a791-53e8-7938-b0b1-a6040c64fdba','legacy',1,639337044490000000,639337044490000000,639362964490000000,639414804490000000,'127.0.0.1',NULL,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_tokens" PRIMARY KEY,
    "purpose" TEXT NOT NULL,
    "identifier" TEXT NULL,
    "user_id" TEXT NULL,
    "data" TEXT NULL,
    "expires_at" INTEGER NOT NULL, "session_id" TEXT NULL,
    CONSTRAINT "fk_auth_tokens_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_tokens VALUES('jHvm9jtkTycf3oP60jfAkIBhXticoOaUKAOLp9qW9F0','SpentNonce',NULL,NULL,NULL,639337908490000000,NULL);
INSERT INTO auth_tokens VALUES('GiDxCMnaXFMqpccwkfxXl_sOq6fowlQdNXul7U1JS9s','ResetPassword','mira.holt@example.test','01a2a791-53e8-7ae5-b56e-e00eed89557d',NULL,639337062490000000,NULL);
INSERT INTO auth_tokens VALUES('ntDBUlznE9gzg6Ia9tfTI8C0R6pDQIcdw0NBqGsZjS4','VerifyEmail','noor@example.test','01a2a791-53e8-7005-9b87-c83388ea72a9',NULL,639337908490000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_totp_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_totp_factors" PRIMARY KEY,
    "secret" TEXT NULL,
    "pending_secret" TEXT NULL,
    "last_step" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_totp_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_totp_factors VALUES('01a2a791-53e8-73b1-90ce-6b3cf2b019d9','d3b3058b.2lj-qimAFc6KwEvhYMD9GaI6pKkrjpzyubYx2eM8caEUFGRhu7pOavG9P3bfmPakFER8WFBdsxHl51BRxedABuSrHro1Q7KV',NULL,59936921);
CREATE TABLE IF NOT EXISTS "auth_imported" (
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "email_mark" INTEGER NULL,
    "username_mark" INTEGER NULL,
    "origin_mark" INTEGER NULL,
    "was_held" INTEGER NOT NULL, "field_marks" TEXT NULL, "image_mark" INTEGER NULL, "name_mark" INTEGER NULL, "password_mark" INTEGER NULL,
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
