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
CREATE TABLE IF NOT EXISTS "auth_api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_api_keys" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL
, "created_by" TEXT NULL, "scope" TEXT NULL);
INSERT INTO auth_api_keys VALUES('01a2a491-a5a1-7f2a-84f7-e9f1d3c143b9','Back end','uMZAxiLQhxMSJEi3GWSdhduDz_cIDLPcrV4_1rIxpUI',639336541380000000,'01a2a491-a490-7564-96ef-5557e0dc6800',NULL);
CREATE TABLE IF NOT EXISTS "auth_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_audit" PRIMARY KEY AUTOINCREMENT,
    "at" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "user_id" TEXT NULL,
    "actor" TEXT NULL,
    "address" TEXT NULL,
    "detail" TEXT NULL
);
INSERT INTO auth_audit VALUES(1,639336541380000000,'user_created','01a2a491-a490-7564-96ef-5557e0dc6800',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(2,639336541380000000,'email_verified','01a2a491-a490-7564-96ef-5557e0dc6800',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(3,639336541380000000,'user_created','01a2a491-a490-715c-b9e6-24a45e936717',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(4,639336541380000000,'email_verified','01a2a491-a490-715c-b9e6-24a45e936717',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(5,639336541380000000,'signed_in','01a2a491-a490-7564-96ef-5557e0dc6800','01a2a491-a490-7564-96ef-5557e0dc6800','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(6,639336541380000000,'api_key_created',NULL,'01a2a491-a490-7564-96ef-5557e0dc6800','127.0.0.1','Back end (01a2a491-a5a1-7f2a-84f7-e9f1d3c143b9)');
INSERT INTO auth_audit VALUES(7,639336541380000000,'passkey_added','01a2a491-a490-7564-96ef-5557e0dc6800','01a2a491-a490-7564-96ef-5557e0dc6800','127.0.0.1','a passkey');
INSERT INTO auth_audit VALUES(8,639336541380000000,'signed_in','01a2a491-a490-715c-b9e6-24a45e936717','01a2a491-a490-715c-b9e6-24a45e936717','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(9,639336541380000000,'second_factor_added','01a2a491-a490-715c-b9e6-24a45e936717','01a2a491-a490-715c-b9e6-24a45e936717','127.0.0.1','an authenticator app');
INSERT INTO auth_audit VALUES(10,639336541380000000,'user_created','01a2a491-a490-7c6c-a90c-97c216f5e904',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(11,639336541380000000,'account_linked','01a2a491-a490-7c6c-a90c-97c216f5e904',NULL,'127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(12,639336541380000000,'signed_in','01a2a491-a490-7c6c-a90c-97c216f5e904','01a2a491-a490-7c6c-a90c-97c216f5e904','127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(13,639336541380000000,'user_created','01a2a491-a490-7dad-b5be-b2c7d1ea8b00',NULL,'127.0.0.1',NULL);
CREATE TABLE IF NOT EXISTS "auth_keys" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_keys" PRIMARY KEY AUTOINCREMENT,
    "key_id" TEXT NOT NULL,
    "box" TEXT NOT NULL
);
INSERT INTO auth_keys VALUES(1,'dff9af78','apt0WCl83rLLKteHNsNuJsE8UClvacI6Whdr2TNNGqCmMNlFZVKCIYlgSoZQ3LSliM8pRe1z85fzMZeTNZBHdi1D7rnjNo1Y');
CREATE TABLE IF NOT EXISTS "auth_outbox" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_outbox" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "due_at" INTEGER NOT NULL,
    "attempts" INTEGER NOT NULL
);
INSERT INTO auth_outbox VALUES('01a2a491-a6bd-74ee-9bb2-2646f839307e','mail','dff9af78.eflg-JzQ6f3tEBefmGOqwszG8fJsBJ4EIDx83zBDNdpUijZxbUpBbzUEoekQVgREIeGj3vnD6v6HOK03-2cG_w9UEOpd5xf0rB23GdPhDAJXZ0GkTWk_xU-FPqbz8v_v38BBORZN00VcFQ_W99_yofeDPUcNKpnjg1hnSVEkD-Rka7f3EV90S0sKq7Nr3B1aJNC0QN9VDaGqGUu5mNMTpYQwGzDx2Z2wjXL2_T4No4wj8mcl0PYZA_c8-8RJcNa0z_GlOk1OlZRS9NQRziJkFpc98FwpGsd0hn7NzpVOwnoXikiKpExtvqbLcOgoxxB0SXRLkRIfXMMOSanDdpM45x8VNkceajOtIAHMOyI-PPE',639336541380000000,639336541390000000,1);
CREATE TABLE IF NOT EXISTS "auth_throttles" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_throttles" PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "pending" INTEGER NOT NULL,
    "last_begun_at" INTEGER NULL,
    "blocked_until" INTEGER NULL,
    "expires_at" INTEGER NOT NULL
);
INSERT INTO auth_throttles VALUES('registration:127.0.0.1',3,0,NULL,NULL,639336547380000000);
INSERT INTO auth_throttles VALUES('mail:registration:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639336550380000000);
INSERT INTO auth_throttles VALUES('mail:registration:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639336550380000000);
INSERT INTO auth_throttles VALUES('address:127.0.0.1',0,0,639336541380000000,NULL,639336547380000000);
INSERT INTO auth_throttles VALUES('password:01a2a491-a490-7564-96ef-5557e0dc6800',0,0,639336541380000000,NULL,639337405380000000);
INSERT INTO auth_throttles VALUES('mail:method-added:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639336550380000000);
INSERT INTO auth_throttles VALUES('password:01a2a491-a490-715c-b9e6-24a45e936717',0,0,639336541380000000,NULL,639337405380000000);
INSERT INTO auth_throttles VALUES('second-factor:01a2a491-a490-715c-b9e6-24a45e936717',0,0,639336541380000000,NULL,639337405380000000);
INSERT INTO auth_throttles VALUES('mail:method-added:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639336550380000000);
INSERT INTO auth_throttles VALUES('login:uyx6CYpDX8ttOxpqvKi7hmg5ke455NegHUyX0JfUGMs',0,0,639336541380000000,NULL,639337405380000000);
INSERT INTO auth_throttles VALUES('mail:ResetPassword:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639336550380000000);
INSERT INTO auth_throttles VALUES('mail:registration:Vd3wDZH9FP8XcixxgGGD0eT0G4lo0CbGboS3RE6zctY',1,0,NULL,NULL,639336550380000000);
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
, "browser_generation" INTEGER NOT NULL DEFAULT 0, "had_verified_email" INTEGER NOT NULL DEFAULT 0, "contact_email" TEXT NULL);
INSERT INTO auth_users VALUES('01a2a491-a490-7564-96ef-5557e0dc6800','mira.holt@example.test',639336541380000000,NULL,NULL,NULL,'hmac:1:$2b$04$SAv5vfCWNkDiMYcHtBNiTeiEAEOPODw6IHrcoxZska3Y46C5dIdnq','["admin"]',639336541380000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL);
INSERT INTO auth_users VALUES('01a2a491-a490-715c-b9e6-24a45e936717','omar@example.test',639336541380000000,NULL,NULL,NULL,'hmac:1:$2b$04$AbOJ6L889KmAFXJJxLZmLe4so.7.hvo4WyoQ0XwxjjBX6FVPpghIO','[]',639336541380000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL);
INSERT INTO auth_users VALUES('01a2a491-a490-7c6c-a90c-97c216f5e904','mira@example.test',639336541380000000,'mira','Mira Holt',NULL,NULL,'[]',639336541380000000,NULL,NULL,'legacy',NULL,NULL,0,0,0,NULL);
INSERT INTO auth_users VALUES('01a2a491-a490-7dad-b5be-b2c7d1ea8b00','noor@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$daysStfgZfs/.c82UEGHxuvCJeJ2/jxwpIufnMpMooiCNk7PT6js6','[]',639336541380000000,NULL,NULL,NULL,NULL,NULL,0,0,0,NULL);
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
INSERT INTO auth_accounts VALUES('01a2a491-a634-7452-bea6-e5366a875a67','01a2a491-a490-7c6c-a90c-97c216f5e904','credentials','legacy','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_logins" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_logins" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_logins_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_logins VALUES('mira.holt@example.test','01a2a491-a490-7564-96ef-5557e0dc6800');
INSERT INTO auth_logins VALUES('omar@example.test','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_logins VALUES('mira','01a2a491-a490-7c6c-a90c-97c216f5e904');
INSERT INTO auth_logins VALUES('mira@example.test','01a2a491-a490-7c6c-a90c-97c216f5e904');
INSERT INTO auth_logins VALUES('noor@example.test','01a2a491-a490-7dad-b5be-b2c7d1ea8b00');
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
INSERT INTO auth_passkeys VALUES('B3g8ztu-KLNT2w9fB4276w','01a2a491-a490-7564-96ef-5557e0dc6800','Passkey',X'a5010203262001215820663759ee1fa7872a29cb3ee2d8dc01afe6635c75e2aa79b9d075d3ef6d79a9532258204df45c4cdf095e21d840bcc66937fcf51a59969d89d42c74173bef8e006ad05c',0,'["Internal","Hybrid"]',0,639336541380000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_recovery_codes" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_recovery_codes" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_recovery_codes_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_recovery_codes VALUES('0365sFxm9_ID9q8wd8NCDqATlL0HgllhDdTgM3dPtts','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('8S7QSNZyPIkXBwn1Vq9qUMiGcOBkQgkv89ulgZq1-io','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('CCIPxk7K92itS4LyZ_Krb1Mce50O0ew57LdgTOpv7Xc','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('f0YytrR861CPTt46ShbGRaCyT8PQxnzUovbObCVpNC8','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('maKW8-JhBCkXWmPyKZLRoH9vDSa0yGA3b04FD7ctymY','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('NRXf3yGDNZUdpp6xvq1-2nDeElA9ZPk6-smywO_a2Do','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('oUPYChlk3AfC43vKw4Ui7UAKLbmE8g7L-5hr5VxxgJc','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('pPy8bwbvSPseuFSfmTQlaiHEC1CjU3tlxh5dsdSHne8','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('SljApt747yh3vByvSrQOeXgYTI3gz9tGzwjqLAa53CI','01a2a491-a490-715c-b9e6-24a45e936717');
INSERT INTO auth_recovery_codes VALUES('UZ-GsDzGGJpufnSWVvBkJDgGke8OKYCXSQ_miuR4BPY','01a2a491-a490-715c-b9e6-24a45e936717');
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
INSERT INTO auth_sessions VALUES('01a2a491-a56b-7245-b12f-036df58cfb7b','oe6vLf3uTDZ5Z0EW4Nngz0aTHhZJ8bWbmfekCBkY1ak','01a2a491-a490-7564-96ef-5557e0dc6800','credentials',1,639336541380000000,639336541380000000,639362461380000000,639414301380000000,'127.0.0.1',NULL,NULL,0);
INSERT INTO auth_sessions VALUES('01a2a491-a5ec-73fd-8c8a-cb2b6b0c9c2c','HtzC5GUUvaw0_Larel9IIFWyR6sUD_YF4WWc_5mzw9M','01a2a491-a490-715c-b9e6-24a45e936717','credentials',1,639336541380000000,639336541380000000,639362461380000000,639414301380000000,'127.0.0.1',NULL,NULL,1);
INSERT INTO auth_sessions VALUES('01a2a491-a644-741b-89f2-676439026a79','ZU3I38pSfaHyVeT9XLDxGDCXY_LN-1lFGIOpPPOfT8o','01a2a491-a490-7c6c-a90c-97c216f5e904','legacy',1,639336541380000000,639336541380000000,639362461380000000,639414301380000000,'127.0.0.1',NULL,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_tokens" PRIMARY KEY,
    "purpose" TEXT NOT NULL,
    "identifier" TEXT NULL,
    "user_id" TEXT NULL,
    "data" TEXT NULL,
    "expires_at" INTEGER NOT NULL, "session_id" TEXT NULL,
    CONSTRAINT "fk_auth_tokens_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_tokens VALUES('Xo07b0mQRZDNIg0SEVfsPjzxCMbX8P0PboxV2VirC8I','SpentNonce',NULL,NULL,NULL,639337405380000000,NULL);
INSERT INTO auth_tokens VALUES('egVjjFoJM4JNYxBmnVRxLgPtGk1lGevzrBds946iWCw','ResetPassword','mira.holt@example.test','01a2a491-a490-7564-96ef-5557e0dc6800',NULL,639336559380000000,NULL);
INSERT INTO auth_tokens VALUES('p9ddTIEWdkKVGbg8ohbKo0dvFMl7HRQXtijVv8icUyQ','VerifyEmail','noor@example.test','01a2a491-a490-7dad-b5be-b2c7d1ea8b00',NULL,639337405380000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_totp_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_totp_factors" PRIMARY KEY,
    "secret" TEXT NULL,
    "pending_secret" TEXT NULL,
    "last_step" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_totp_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_totp_factors VALUES('01a2a491-a490-715c-b9e6-24a45e936717','dff9af78.-duWR9VhKgBcEg_ijT6BsX5zLOwDibFQzr0BMnyHz6swiWGntxI9xTk5KqMqlGWOq7EpgwpyE3NoDfCZm-J1YVIzDv-xtZQt',NULL,59935244);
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
