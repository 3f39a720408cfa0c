PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES('20261221134531_Initial','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261221140617_AddImportedRows','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261223070310_AddProofsAndKeyMakers','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_api_keys" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL
, "created_by" TEXT NULL);
INSERT INTO auth_api_keys VALUES('01a2a42a-8cfd-7d35-ad20-51c2c2efafb2','Back end','BI7LAzqHXW0N0-zLgjn3peQZBVHevCvdL0bkd8jzgC4',639336473790000000,'01a2a42a-8238-7e45-85f6-60e58c7367ea');
CREATE TABLE IF NOT EXISTS "auth_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_audit" PRIMARY KEY AUTOINCREMENT,
    "at" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "user_id" TEXT NULL,
    "actor" TEXT NULL,
    "address" TEXT NULL,
    "detail" TEXT NULL
);
INSERT INTO auth_audit VALUES(1,639336473790000000,'user_created','01a2a42a-8238-7e45-85f6-60e58c7367ea',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(2,639336473790000000,'email_verified','01a2a42a-8238-7e45-85f6-60e58c7367ea',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(3,639336473790000000,'user_created','01a2a42a-8238-7757-8fc2-2a2d0918a718',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(4,639336473790000000,'email_verified','01a2a42a-8238-7757-8fc2-2a2d0918a718',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(5,639336473790000000,'signed_in','01a2a42a-8238-7e45-85f6-60e58c7367ea','01a2a42a-8238-7e45-85f6-60e58c7367ea','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(6,639336473790000000,'api_key_created',NULL,'01a2a42a-8238-7e45-85f6-60e58c7367ea','127.0.0.1','Back end (01a2a42a-8cfd-7d35-ad20-51c2c2efafb2)');
INSERT INTO auth_audit VALUES(7,639336473790000000,'passkey_added','01a2a42a-8238-7e45-85f6-60e58c7367ea','01a2a42a-8238-7e45-85f6-60e58c7367ea','127.0.0.1','a passkey');
INSERT INTO auth_audit VALUES(8,639336473790000000,'signed_in','01a2a42a-8238-7757-8fc2-2a2d0918a718','01a2a42a-8238-7757-8fc2-2a2d0918a718','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(9,639336473790000000,'second_factor_added','01a2a42a-8238-7757-8fc2-2a2d0918a718','01a2a42a-8238-7757-8fc2-2a2d0918a718','127.0.0.1','an authenticator app');
INSERT INTO auth_audit VALUES(10,639336473790000000,'user_created','01a2a42a-8238-718e-8303-62ee0cb8a7e1',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(11,639336473790000000,'account_linked','01a2a42a-8238-718e-8303-62ee0cb8a7e1',NULL,'127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(12,639336473790000000,'signed_in','01a2a42a-8238-718e-8303-62ee0cb8a7e1','01a2a42a-8238-718e-8303-62ee0cb8a7e1','127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(13,639336473790000000,'user_created','01a2a42a-8238-797c-b0fa-7c983b550224',NULL,'127.0.0.1',NULL);
CREATE TABLE IF NOT EXISTS "auth_keys" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_keys" PRIMARY KEY AUTOINCREMENT,
    "key_id" TEXT NOT NULL,
    "box" TEXT NOT NULL
);
INSERT INTO auth_keys VALUES(1,'82a34c46','oXpwwslVueAH8Psa0Amfw1qLvS0Yc2dmsC3vQ-VuP6tHZKz7Yu9YHsjamgi4LXRapBLfp6CqrGnSfFoR8RXA8LloviT6I95e');
CREATE TABLE IF NOT EXISTS "auth_outbox" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_outbox" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "due_at" INTEGER NOT NULL,
    "attempts" INTEGER NOT NULL
);
INSERT INTO auth_outbox VALUES('01a2a42a-9013-7629-a840-6cacf0bf8069','mail','82a34c46.oUSaeeGD4HjxCrMTTJwfDW-rGBRIHO3t4z5kkFgVU-RteaF-0ypxCBMs_2E4s4pTp5mTYXm5eq1JoZ82DZgmOnnP7GAcHTKYetIgARe2JLyNl0xGudDw05xJaT5nS3cBIF7Og0NSKwbBiUhzblZsVhYIZqhUd3PpY9jbuZikeWn5VhnKU2qzd1oH4TTJYVmkd2Uo8HQL6yqFysFZnP9PyAtgRxDtNQ8_BZ370zRaghpbr5rTJ1OdgKC7hEWu6VX2Ey2y5bvYSETC2cs4SpYN9DUg81ts5DDvO9o5HOlWCKPsTKayi7oVP_fTjdEg3htOYU9efP3gCaUxufTzQtw3gJ7X9Ogo2mRloiA7HAaWHdQ',639336473790000000,639336473800000000,1);
CREATE TABLE IF NOT EXISTS "auth_throttles" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_throttles" PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "pending" INTEGER NOT NULL,
    "last_begun_at" INTEGER NULL,
    "blocked_until" INTEGER NULL,
    "expires_at" INTEGER NOT NULL
);
INSERT INTO auth_throttles VALUES('registration:127.0.0.1',3,0,NULL,NULL,639336479790000000);
INSERT INTO auth_throttles VALUES('mail:registration:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639336482790000000);
INSERT INTO auth_throttles VALUES('mail:registration:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639336482790000000);
INSERT INTO auth_throttles VALUES('address:127.0.0.1',0,0,639336473790000000,NULL,639336479790000000);
INSERT INTO auth_throttles VALUES('password:01a2a42a-8238-7e45-85f6-60e58c7367ea',0,0,639336473790000000,NULL,639337337790000000);
INSERT INTO auth_throttles VALUES('mail:method-added:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639336482790000000);
INSERT INTO auth_throttles VALUES('password:01a2a42a-8238-7757-8fc2-2a2d0918a718',0,0,639336473790000000,NULL,639337337790000000);
INSERT INTO auth_throttles VALUES('second-factor:01a2a42a-8238-7757-8fc2-2a2d0918a718',0,0,639336473790000000,NULL,639337337790000000);
INSERT INTO auth_throttles VALUES('mail:method-added:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639336482790000000);
INSERT INTO auth_throttles VALUES('login:uyx6CYpDX8ttOxpqvKi7hmg5ke455NegHUyX0JfUGMs',0,0,639336473790000000,NULL,639337337790000000);
INSERT INTO auth_throttles VALUES('mail:ResetPassword:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639336482790000000);
INSERT INTO auth_throttles VALUES('mail:registration:Vd3wDZH9FP8XcixxgGGD0eT0G4lo0CbGboS3RE6zctY',1,0,NULL,NULL,639336482790000000);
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
, "browser_generation" INTEGER NOT NULL DEFAULT 0, "had_verified_email" INTEGER NOT NULL DEFAULT 0);
INSERT INTO auth_users VALUES('01a2a42a-8238-7e45-85f6-60e58c7367ea','mira.holt@example.test',639336473790000000,NULL,NULL,NULL,'hmac:1:$2b$04$zBaZ7fE3q69N71k9S6t7OeC6BVLddeQMDsW/Zdb.b9L.efPes.neC','["admin"]',639336473790000000,NULL,NULL,NULL,NULL,NULL,1,0,0);
INSERT INTO auth_users VALUES('01a2a42a-8238-7757-8fc2-2a2d0918a718','omar@example.test',639336473790000000,NULL,NULL,NULL,'hmac:1:$2b$04$GIgqmeDvFv5Twib3pwv3euFlUVdczVeCMyj63i8NWv6Wq15wjsdfO','[]',639336473790000000,NULL,NULL,NULL,NULL,NULL,1,0,0);
INSERT INTO auth_users VALUES('01a2a42a-8238-718e-8303-62ee0cb8a7e1','mira@example.test',639336473790000000,'mira','Mira Holt',NULL,NULL,'[]',639336473790000000,NULL,NULL,'legacy',NULL,NULL,0,0,0);
INSERT INTO auth_users VALUES('01a2a42a-8238-797c-b0fa-7c983b550224','noor@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$5TZsH4rtRsRDeavDvy3XmOeXIJkEXpLzENtZWJMZ6COvV7.goiW0i','[]',639336473790000000,NULL,NULL,NULL,NULL,NULL,0,0,0);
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
INSERT INTO auth_accounts VALUES('01a2a42a-8f7b-7537-9e95-1568d009ab8c','01a2a42a-8238-718e-8303-62ee0cb8a7e1','credentials','legacy','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_logins" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_logins" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_logins_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_logins VALUES('mira.holt@example.test','01a2a42a-8238-7e45-85f6-60e58c7367ea');
INSERT INTO auth_logins VALUES('omar@example.test','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_logins VALUES('mira','01a2a42a-8238-718e-8303-62ee0cb8a7e1');
INSERT INTO auth_logins VALUES('mira@example.test','01a2a42a-8238-718e-8303-62ee0cb8a7e1');
INSERT INTO auth_logins VALUES('noor@example.test','01a2a42a-8238-797c-b0fa-7c983b550224');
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
INSERT INTO auth_passkeys VALUES('FBB7KPI37v8nVgTtvTG_6g','01a2a42a-8238-7e45-85f6-60e58c7367ea','Passkey',X'a50102032620012158207a2a03ba8189fa00c5e955969d1782c000ce8557934bf21a6ef233252ea90bcc225820241ba23ac8446f2fedd3d76bc6d3e35f5a8204eb61fec45c13643ef79f4cdd73',0,'["Internal","Hybrid"]',0,639336473790000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_recovery_codes" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_recovery_codes" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_recovery_codes_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_recovery_codes VALUES('_q20FXrhGpwZm7GQA5QeYtLV-0JWoqW3sx2qmCgfcdc','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('9YLigyw-7Oeg81atO9QeGXtaJT3juM73HEZRfiig45I','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('NwZuswz_SnB1Qu7Pmwmkvw8qm1C3xFtjs1rJ51slCa8','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('oSW4QAPwTIG1B7ti5KBS-MsTYeK4oihkNYLXWNVvsAY','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('OT_aT3pMjvMAfM8KIf1wgdnb7A8QuhPZ37OFvAs-x2k','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('p22wR4fIGBgw-zOqD9QKgc8gcjoU8eVT38JSRhKPEl0','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('PK8y1YGk-9yhpVhsuhfLGW69RPTzZLnJSBT1XeKJbIU','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('TQ7GG16EHg3on0LEK6CbImFd_A5qNjxbqmmx1MwsooA','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('uTj42pI21dJXOr6Q7c8191Gvjx1YI9YQBXWp4y-AoSE','01a2a42a-8238-7757-8fc2-2a2d0918a718');
INSERT INTO auth_recovery_codes VALUES('Yaftokx17mQkOpWT0amue_pUMB6SR8Nd3J7YUhiT5R4','01a2a42a-8238-7757-8fc2-2a2d0918a718');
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
INSERT INTO auth_sessions VALUES('01a2a42a-8ce1-7d9d-ab49-820704e4e956','voQ8NVL7C4iMdiPuykRuXRLbp2WMKbsFiSDHh4xcZ1Y','01a2a42a-8238-7e45-85f6-60e58c7367ea','credentials',1,639336473790000000,639336473790000000,639362393790000000,639414233790000000,'127.0.0.1',NULL,NULL,0);
INSERT INTO auth_sessions VALUES('01a2a42a-8e7a-7e48-845f-807e05fa167c','p1UV1hVG7Cmmn-N-Q_8q7AAhAspybAg8LGRpI4rxjwA','01a2a42a-8238-7757-8fc2-2a2d0918a718','credentials',1,639336473790000000,639336473790000000,639362393790000000,639414233790000000,'127.0.0.1',NULL,NULL,1);
INSERT INTO auth_sessions VALUES('01a2a42a-8f8e-7053-be37-148a7ffd6271','0M2iUtlMfEYRro7VXXfmKhOolUq2xuWUrE5-IZZRPNk','01a2a42a-8238-718e-8303-62ee0cb8a7e1','legacy',1,639336473790000000,639336473790000000,639362393790000000,639414233790000000,'127.0.0.1',NULL,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_tokens" PRIMARY KEY,
    "purpose" TEXT NOT NULL,
    "identifier" TEXT NULL,
    "user_id" TEXT NULL,
    "data" TEXT NULL,
    "expires_at" INTEGER NOT NULL, "session_id" TEXT NULL,
    CONSTRAINT "fk_auth_tokens_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_tokens VALUES('O5Gxs3f5kbprO7MwNOcqGHQc54V3zikQW1_JYWO6m3I','SpentNonce',NULL,NULL,NULL,639337337790000000,NULL);
INSERT INTO auth_tokens VALUES('gFPC3p0iiGlZKG9ij8D7fBIziKnHEnsgvTBdc33bsnE','ResetPassword','mira.holt@example.test','01a2a42a-8238-7e45-85f6-60e58c7367ea',NULL,639336491790000000,NULL);
INSERT INTO auth_tokens VALUES('pCtDdSWQAcO7ljVrRk4V5HOg8F8bA7pH5i5l-gCWaQE','VerifyEmail','noor@example.test','01a2a42a-8238-797c-b0fa-7c983b550224',NULL,639337337790000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_totp_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_totp_factors" PRIMARY KEY,
    "secret" TEXT NULL,
    "pending_secret" TEXT NULL,
    "last_step" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_totp_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_totp_factors VALUES('01a2a42a-8238-7757-8fc2-2a2d0918a718','82a34c46.GZojofFbS0KqZffv7jYly6arpcbwtuXqXgX0qsw8eU2REQldMhUn1peoMCAMUR8DVQxWdhVbMjdK2JKxYIr640Da-HTdWNXJ',NULL,59935019);
CREATE TABLE IF NOT EXISTS "auth_imported" (
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "email_mark" INTEGER NULL,
    "username_mark" INTEGER NULL,
    "origin_mark" INTEGER NULL,
    "was_held" INTEGER NOT NULL,
    CONSTRAINT "pk_auth_imported" PRIMARY KEY ("kind", "key")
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
COMMIT;
