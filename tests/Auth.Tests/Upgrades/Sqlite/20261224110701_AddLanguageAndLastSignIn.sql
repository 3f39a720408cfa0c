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
INSERT INTO __EFMigrationsHistory VALUES('20261224110701_AddLanguageAndLastSignIn','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_api_keys" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL
, "created_by" TEXT NULL, "scope" TEXT NULL, "expires_at" INTEGER NULL, "last_used_at" INTEGER NULL);
INSERT INTO auth_api_keys VALUES('01a2a7bd-1598-7f50-9c33-0129890df841','Back end','TAPqZ1m0ffuFRzViZ4C_nDWiSTcfSFbFo2idce7XFl0',639337073160000000,'01a2a7bd-1320-75d8-b4dc-13d9c26c747c',NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_audit" PRIMARY KEY AUTOINCREMENT,
    "at" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "user_id" TEXT NULL,
    "actor" TEXT NULL,
    "address" TEXT NULL,
    "detail" TEXT NULL
);
INSERT INTO auth_audit VALUES(1,639337073160000000,'user_created','01a2a7bd-1320-75d8-b4dc-13d9c26c747c',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(2,639337073160000000,'email_verified','01a2a7bd-1320-75d8-b4dc-13d9c26c747c',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(3,639337073160000000,'user_created','01a2a7bd-1320-71b8-8210-35ba1df582ef',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(4,639337073160000000,'email_verified','01a2a7bd-1320-71b8-8210-35ba1df582ef',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(5,639337073160000000,'signed_in','01a2a7bd-1320-75d8-b4dc-13d9c26c747c','01a2a7bd-1320-75d8-b4dc-13d9c26c747c','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(6,639337073160000000,'api_key_created',NULL,'01a2a7bd-1320-75d8-b4dc-13d9c26c747c','127.0.0.1','Back end (01a2a7bd-1598-7f50-9c33-0129890df841)');
INSERT INTO auth_audit VALUES(7,639337073160000000,'passkey_added','01a2a7bd-1320-75d8-b4dc-13d9c26c747c','01a2a7bd-1320-75d8-b4dc-13d9c26c747c','127.0.0.1','a passkey');
INSERT INTO auth_audit VALUES(8,639337073160000000,'signed_in','01a2a7bd-1320-71b8-8210-35ba1df582ef','01a2a7bd-1320-71b8-8210-35ba1df582ef','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(9,639337073160000000,'second_factor_added','01a2a7bd-1320-71b8-8210-35ba1df582ef','01a2a7bd-1320-71b8-8210-35ba1df582ef','127.0.0.1','an authenticator app');
INSERT INTO auth_audit VALUES(10,639337073160000000,'user_created','01a2a7bd-1320-7e80-b253-2342a17bb904',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(11,639337073160000000,'account_linked','01a2a7bd-1320-7e80-b253-2342a17bb904',NULL,'127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(12,639337073160000000,'signed_in','01a2a7bd-1320-7e80-b253-2342a17bb904','01a2a7bd-1320-7e80-b253-2342a17bb904','127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(13,639337073160000000,'user_created','01a2a7bd-1320-7f68-9dae-cf598ac55ff5',NULL,'127.0.0.1',NULL);
CREATE TABLE IF NOT EXISTS "auth_keys" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_keys" PRIMARY KEY AUTOINCREMENT,
    "key_id" TEXT NOT NULL,
    "box" TEXT NOT NULL
);
INSERT INTO auth_keys VALUES(1,'dd17bb16','0dwkJug5ShCuvuSlRhz1RIobM6lWFLnLBbUg2uGfQHSvOOr4tCSuw38zfLqhoCDIE0G4Xh0saYT0zpNZ31NYQFU9qt-Tkoi7');
CREATE TABLE IF NOT EXISTS "auth_outbox" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_outbox" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "due_at" INTEGER NOT NULL,
    "attempts" INTEGER NOT NULL
);
INSERT INTO auth_outbox VALUES('01a2a7bd-1833-7516-82fc-8b20193cfdba','mail','dd17bb16.bG7_Mf0Q3eert0Pnpi7fB7kaRPBO4Pe4Xjgq3of0D3jEGr-Ji2I7y3KIARl-VF6sSChfTU0ixjOeSq-QLyWjzBRCPzSjOh9KQO8kZ0SCk9JfSCU74Z6d97_G2DjYNRTlaykL_TaIXx9AuOvv15ZDc2Y5klPpOgkpBZ0QP5cS8pSsKz_qaeaV4nfcwAZh-fVCb2BtfRmHgAaRClQxM8YHsTrEg-rcmwe_2dYdl7iVjAYkGe4L7NpoHF7L6GHBFyYHYh5psTqPamx0rj6h6a204EEP1lzU5G0BzFrBLv1WOmDmeKS57JZX24aEBUkmOP2c3WCdqZlogq775zaqVVi6W9P2yY3ZY4RqQCTQ5rJTeUelxfVArJdzfKWU344GtVgE',639337073160000000,639337073170000000,1);
CREATE TABLE IF NOT EXISTS "auth_throttles" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_throttles" PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "pending" INTEGER NOT NULL,
    "last_begun_at" INTEGER NULL,
    "blocked_until" INTEGER NULL,
    "expires_at" INTEGER NOT NULL
);
INSERT INTO auth_throttles VALUES('registration:127.0.0.1',3,0,NULL,NULL,639337079160000000);
INSERT INTO auth_throttles VALUES('mail:registration:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337082160000000);
INSERT INTO auth_throttles VALUES('mail:registration:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337082160000000);
INSERT INTO auth_throttles VALUES('address:127.0.0.1',0,0,639337073160000000,NULL,639337079160000000);
INSERT INTO auth_throttles VALUES('password:01a2a7bd-1320-75d8-b4dc-13d9c26c747c',0,0,639337073160000000,NULL,639337937160000000);
INSERT INTO auth_throttles VALUES('mail:method-added:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337082160000000);
INSERT INTO auth_throttles VALUES('password:01a2a7bd-1320-71b8-8210-35ba1df582ef',0,0,639337073160000000,NULL,639337937160000000);
INSERT INTO auth_throttles VALUES('second-factor:01a2a7bd-1320-71b8-8210-35ba1df582ef',0,0,639337073160000000,NULL,639337937160000000);
INSERT INTO auth_throttles VALUES('mail:method-added:0B0mago3kVKA5Lu8qGyacG_CI7Jk3YK80L1PC0NLET4',1,0,NULL,NULL,639337082160000000);
INSERT INTO auth_throttles VALUES('login:uyx6CYpDX8ttOxpqvKi7hmg5ke455NegHUyX0JfUGMs',0,0,639337073160000000,NULL,639337937160000000);
INSERT INTO auth_throttles VALUES('mail:ResetPassword:7xsWpBJDuGF-_k7eoHI5hPLg5BU_sJTUXAVpV19PUmY',1,0,NULL,NULL,639337082160000000);
INSERT INTO auth_throttles VALUES('mail:registration:Vd3wDZH9FP8XcixxgGGD0eT0G4lo0CbGboS3RE6zctY',1,0,NULL,NULL,639337082160000000);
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
, "browser_generation" INTEGER NOT NULL DEFAULT 0, "had_verified_email" INTEGER NOT NULL DEFAULT 0, "contact_email" TEXT NULL, "fields" TEXT NULL, "language" TEXT NULL, "last_sign_in_at" INTEGER NULL);
INSERT INTO auth_users VALUES('01a2a7bd-1320-75d8-b4dc-13d9c26c747c','mira.holt@example.test',639337073160000000,NULL,NULL,NULL,'hmac:1:$2b$04$FUgTBdMEfsKijjqcVEclc.ToI2yV.h530OwCwSYptyF5bdHP5H8Si','["admin"]',639337073160000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL,NULL,639337073160000000);
INSERT INTO auth_users VALUES('01a2a7bd-1320-71b8-8210-35ba1df582ef','omar@example.test',639337073160000000,NULL,NULL,NULL,'hmac:1:$2b$04$H7EqGQWjGLuhD5qMMDfZhugcvpZ6By46vEtuFTqkJvegLc6URe26C','[]',639337073160000000,NULL,NULL,NULL,NULL,NULL,1,0,0,NULL,NULL,NULL,639337073160000000);
INSERT INTO auth_users VALUES('01a2a7bd-1320-7e80-b253-2342a17bb904','mira@example.test',639337073160000000,'mira','Mira Holt',NULL,NULL,'[]',639337073160000000,NULL,NULL,'legacy',NULL,NULL,0,0,0,NULL,NULL,NULL,639337073160000000);
INSERT INTO auth_users VALUES('01a2a7bd-1320-7f68-9dae-cf598ac55ff5','noor@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$eGhB0NjVqVu44Mv6MfYQ7upZjUPMGRMSP.HGXAR/RbxoUT/148GwC','[]',639337073160000000,NULL,NULL,NULL,NULL,NULL,0,0,0,NULL,NULL,NULL,NULL);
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
INSERT INTO auth_accounts VALUES('01a2a7bd-1769-73cc-bd16-eb4ab1e34e9a','01a2a7bd-1320-7e80-b253-2342a17bb904','credentials','legacy','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_logins" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_logins" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_logins_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_logins VALUES('mira.holt@example.test','01a2a7bd-1320-75d8-b4dc-13d9c26c747c');
INSERT INTO auth_logins VALUES('omar@example.test','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_logins VALUES('mira','01a2a7bd-1320-7e80-b253-2342a17bb904');
INSERT INTO auth_logins VALUES('mira@example.test','01a2a7bd-1320-7e80-b253-2342a17bb904');
INSERT INTO auth_logins VALUES('noor@example.test','01a2a7bd-1320-7f68-9dae-cf598ac55ff5');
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
INSERT INTO auth_passkeys VALUES('50OeStP5shmTyQExR4GlbA','01a2a7bd-1320-75d8-b4dc-13d9c26c747c','Passkey',X'a501020326200121582062cd347e859b45de34f86917b94d26c0122e5bf5bb438e3b9168d784284d00af225820e86ea977f3eb06b8e3a6b383ec30101a9acf7b77ddb386ad9103d549c129100d',0,'["Internal","Hybrid"]',0,639337073160000000,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_recovery_codes" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_recovery_codes" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_recovery_codes_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_recovery_codes VALUES('6dMw--8YPZYESD95B6hXJeUjDNvmnrcTIZg_IkzL1Dg','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('AWdqymc9ZzvZwEcuBY6xHv5lQ4COVh19n3-AeN0UDyY','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('dNBRI9v9DSvQNzf2KbNuGLYkJbVj_or1jgKoe19c3wo','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('DXzmO9zupQn1RO_0toUW9mdWOL4In6v44oqaU6Ew1XY','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('Eynp6rCrLTKWgFd4NyXSoPVa52121wpFrFgtv_WRV2s','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('hEPeQKYi46FPJDQGf6J4xPR-qDERIRMmRT9siiR74Rc','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('nUDBVmS2OSDpo67TzhADL7JoKkUMDj_SRwCjwg6bfhk','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('PJorMsJRc9p1LkEE5-iVZggiLOONGO3cLqV4wFhCitg','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('SiIOQD48hLy4k0mtVaivmgShmDY7t74EqtKw73jYbnI','01a2a7bd-1320-71b8-8210-35ba1df582ef');
INSERT INTO auth_recovery_codes VALUES('wwM5uL-2NAWm2aHenz4p7CP5Lo_psH_nJ5mIm5ukDbY','01a2a7bd-1320-71b8-8210-35ba1df582ef');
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
INSERT INTO auth_sessions VALUES('01a2a7bd-14fa-7048-b408-a7a07bd0e84c','KO6NBTEj59B4Ef5MYjq3yBQYfdOzODkLlFsHwrBYm1s','01a2a7bd-1320-75d8-b4dc-13d9c26c747c','credentials',1,639337073160000000,639337073160000000,639362993160000000,639414833160000000,'127.0.0.1',NULL,NULL,0);
INSERT INTO auth_sessions VALUES('01a2a7bd-167d-728a-8764-e841a376ffa8','NXbVAPyB1N_6cvh3pQCk7ysTVzxpvJUpfABUfNtDK9Q','01a2a7bd-1320-71b8-8210-35ba1df582ef','credentials',1,639337073160000000,639337073160000000,639362993160000000,639414833160000000,'127.0.0.1',NULL,NULL,1);
INSERT INTO auth_sessions VALUES('01a2a7bd-1787-748b-810f-af451c8f73fc','m9uAOBDZMSbb0JTzqwrOmgwygsFwDETMErBDgoVDNuk','01a2a7bd-1320-7e80-b253-2342a17bb904','legacy',1,639337073160000000,639337073160000000,639362993160000000,639414833160000000,'127.0.0.1',NULL,NULL,0);
CREATE TABLE IF NOT EXISTS "auth_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_tokens" PRIMARY KEY,
    "purpose" TEXT NOT NULL,
    "identifier" TEXT NULL,
    "user_id" TEXT NULL,
    "data" TEXT NULL,
    "expires_at" INTEGER NOT NULL, "session_id" TEXT NULL,
    CONSTRAINT "fk_auth_tokens_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_tokens VALUES('MdpaBzVzim3MAFxUfia3CkFKcBLW7ZxoyRDaX3mDVaE','SpentNonce',NULL,NULL,NULL,639337937160000000,NULL);
INSERT INTO auth_tokens VALUES('Xqi-CDzD4TtQcxf9zYBmZNqQYsNueTSGy3yhBe3S3Bc','ResetPassword','mira.holt@example.test','01a2a7bd-1320-75d8-b4dc-13d9c26c747c',NULL,639337091160000000,NULL);
INSERT INTO auth_tokens VALUES('6fRAW0TIjyx7U8QgJLK6jWZGonGrAs-G7HAVHTJgiHs','VerifyEmail','noor@example.test','01a2a7bd-1320-7f68-9dae-cf598ac55ff5',NULL,639337937160000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_totp_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_totp_factors" PRIMARY KEY,
    "secret" TEXT NULL,
    "pending_secret" TEXT NULL,
    "last_step" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_totp_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_totp_factors VALUES('01a2a7bd-1320-71b8-8210-35ba1df582ef','dd17bb16.RnK3NIBWLcDvnARi23wE5sLMQGYFiB864AwX4v2t4XUc7WzO4-3LwdH-6I6k-8KH8CwsqUOnZiMxh1gOSsoWWOAuE1uO86jc',NULL,59937017);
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
INSERT INTO auth_migrations_email_codes VALUES('20261224110706_Initial','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_email_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_email_factors" PRIMARY KEY,
    "is_suspended" INTEGER NOT NULL,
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
