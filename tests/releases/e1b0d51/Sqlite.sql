PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES('20261221134531_Initial','10.0.15');
INSERT INTO __EFMigrationsHistory VALUES('20261221140617_AddImportedRows','10.0.15');
CREATE TABLE IF NOT EXISTS "auth_api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_api_keys" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL
);
INSERT INTO auth_api_keys VALUES('01a2a1a2-ed26-7f8c-a850-dfe5fc751845','Nightly','8j6JfG9jhSp1-wuOXvGS5eGb23e5kfjhv0Xbwl4oZO8',639336049390472394);
INSERT INTO auth_api_keys VALUES('01a2a1a2-edbe-7926-a692-3f34d85e9340','Billing','5qxwQJJMIAPedRIs5Woj4OMtoFuPe7_LWUBjrxwZgAY',639336049350000000);
CREATE TABLE IF NOT EXISTS "auth_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_audit" PRIMARY KEY AUTOINCREMENT,
    "at" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "user_id" TEXT NULL,
    "actor" TEXT NULL,
    "address" TEXT NULL,
    "detail" TEXT NULL
);
INSERT INTO auth_audit VALUES(1,639336049371421617,'user_created','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','cli',NULL,NULL);
INSERT INTO auth_audit VALUES(2,639336049371636703,'roles_changed','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','cli',NULL,'admin');
INSERT INTO auth_audit VALUES(3,639336049350000000,'signed_in','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(4,639336049350000000,'signed_in','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(5,639336049390701565,'api_key_created',NULL,'cli',NULL,'Nightly (01a2a1a2-ed26-7f8c-a850-dfe5fc751845)');
INSERT INTO auth_audit VALUES(6,639336049350000000,'api_key_created',NULL,'01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1','Billing (01a2a1a2-edbe-7926-a692-3f34d85e9340)');
INSERT INTO auth_audit VALUES(7,639336049350000000,'api_key_created',NULL,'01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1','Leaked (01a2a1a2-edca-74cc-866e-d27b33363dc3)');
INSERT INTO auth_audit VALUES(8,639336049350000000,'api_key_revoked',NULL,'01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1','Leaked (01a2a1a2-edca-74cc-866e-d27b33363dc3)');
INSERT INTO auth_audit VALUES(9,639336049350000000,'user_created','01a2a1a2-dd58-7a86-b9d1-38dce9d4ad03',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(10,639336049350000000,'email_verified','01a2a1a2-dd58-7a86-b9d1-38dce9d4ad03',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(11,639336049350000000,'user_banned','01a2a1a2-dd58-7a86-b9d1-38dce9d4ad03','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1','Spam');
INSERT INTO auth_audit VALUES(12,639336049350000000,'user_created','01a2a1a2-dd58-7233-b5b7-818a3f0efdb0','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(13,639336049350000000,'roles_changed','01a2a1a2-dd58-7233-b5b7-818a3f0efdb0','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1','billing, editor');
INSERT INTO auth_audit VALUES(14,639336049418252859,'users_imported',NULL,'cli',NULL,'7 users');
INSERT INTO auth_audit VALUES(15,639336049350000000,'user_deleted','deleted','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(16,639336055350000000,'user_created','01a2a1ac-0518-7bf2-8b64-3370318e0b9d',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(17,639336055350000000,'email_verified','01a2a1ac-0518-7bf2-8b64-3370318e0b9d',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(18,639336055350000000,'user_created','01a2a1ac-0518-7834-b1ac-b8f040184fdc',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(19,639336055350000000,'user_created','01a2a1ac-0518-70a5-9464-0fc1e0d47d0c',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(20,639336055350000000,'user_created','01a2a1ac-0518-703b-a762-a3f1e0ee0564',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(21,639336055350000000,'user_created','01a2a1ac-0518-712e-801e-aa5ad50982dc',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(22,639336055350000000,'user_created','01a2a1ac-0518-7639-89de-6eac3ba9776c',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(23,639336055350000000,'email_verified','01a2a1ac-0518-7639-89de-6eac3ba9776c',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(24,639336055350000000,'signed_in','01a2a1ac-0518-7639-89de-6eac3ba9776c','01a2a1ac-0518-7639-89de-6eac3ba9776c','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(25,639336055350000000,'second_factor_added','01a2a1ac-0518-7639-89de-6eac3ba9776c','01a2a1ac-0518-7639-89de-6eac3ba9776c','127.0.0.1','an authenticator app');
INSERT INTO auth_audit VALUES(26,639336055350000000,'recovery_code_used','01a2a1ac-0518-7639-89de-6eac3ba9776c',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(27,639336055350000000,'signed_in','01a2a1ac-0518-7639-89de-6eac3ba9776c','01a2a1ac-0518-7639-89de-6eac3ba9776c','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(28,639336055350000000,'user_created','01a2a1ac-0518-712a-af45-046caa1d1068',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(29,639336055350000000,'email_verified','01a2a1ac-0518-712a-af45-046caa1d1068',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(30,639336055350000000,'signed_in','01a2a1ac-0518-712a-af45-046caa1d1068','01a2a1ac-0518-712a-af45-046caa1d1068','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(31,639336055350000000,'passkey_added','01a2a1ac-0518-712a-af45-046caa1d1068','01a2a1ac-0518-712a-af45-046caa1d1068','127.0.0.1','a passkey');
INSERT INTO auth_audit VALUES(32,639336055350000000,'user_created','01a2a1ac-0518-7ac6-b16d-865d6c29e988',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(33,639336055350000000,'email_verified','01a2a1ac-0518-7ac6-b16d-865d6c29e988',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(34,639336055350000000,'signed_in','01a2a1ac-0518-7ac6-b16d-865d6c29e988','01a2a1ac-0518-7ac6-b16d-865d6c29e988','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(35,639336055350000000,'second_factor_added','01a2a1ac-0518-7ac6-b16d-865d6c29e988','01a2a1ac-0518-7ac6-b16d-865d6c29e988','127.0.0.1','a security key');
INSERT INTO auth_audit VALUES(36,639336055350000000,'user_created','01a2a1ac-0518-71fa-878d-13792d8871de',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(37,639336055350000000,'account_linked','01a2a1ac-0518-71fa-878d-13792d8871de',NULL,'127.0.0.1','acme');
INSERT INTO auth_audit VALUES(38,639336055350000000,'signed_in','01a2a1ac-0518-71fa-878d-13792d8871de','01a2a1ac-0518-71fa-878d-13792d8871de','127.0.0.1','acme');
INSERT INTO auth_audit VALUES(39,639336055350000000,'user_created','01a2a1ac-0518-7c7d-898f-2db2eae35a85',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(40,639336055350000000,'account_linked','01a2a1ac-0518-7c7d-898f-2db2eae35a85',NULL,'127.0.0.1','github');
INSERT INTO auth_audit VALUES(41,639336055350000000,'signed_in','01a2a1ac-0518-7c7d-898f-2db2eae35a85','01a2a1ac-0518-7c7d-898f-2db2eae35a85','127.0.0.1','github');
INSERT INTO auth_audit VALUES(42,639336055350000000,'user_created','01a2a1ac-0518-754c-9e63-b294a539b2fa',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(43,639336055350000000,'account_linked','01a2a1ac-0518-754c-9e63-b294a539b2fa',NULL,'127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(44,639336055350000000,'signed_in','01a2a1ac-0518-754c-9e63-b294a539b2fa','01a2a1ac-0518-754c-9e63-b294a539b2fa','127.0.0.1','legacy');
INSERT INTO auth_audit VALUES(45,639336055350000000,'user_created','01a2a1ac-0518-714e-a351-e4b0902aba74',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(46,639336055350000000,'account_linked','01a2a1ac-0518-714e-a351-e4b0902aba74',NULL,'127.0.0.1','moving');
INSERT INTO auth_audit VALUES(47,639336055350000000,'signed_in','01a2a1ac-0518-714e-a351-e4b0902aba74','01a2a1ac-0518-714e-a351-e4b0902aba74','127.0.0.1','moving');
INSERT INTO auth_audit VALUES(48,639336055350000000,'user_created','01a2a1ac-0518-7080-b044-f8544e7a13f3',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(49,639336055350000000,'roles_changed','01a2a1ac-0518-7080-b044-f8544e7a13f3',NULL,'127.0.0.1','staff');
INSERT INTO auth_audit VALUES(50,639336055350000000,'account_linked','01a2a1ac-0518-7080-b044-f8544e7a13f3',NULL,'127.0.0.1','corp');
INSERT INTO auth_audit VALUES(51,639336055350000000,'signed_in','01a2a1ac-0518-7080-b044-f8544e7a13f3','01a2a1ac-0518-7080-b044-f8544e7a13f3','127.0.0.1','corp');
INSERT INTO auth_audit VALUES(52,639336055350000000,'user_created','01a2a1ac-0518-760f-a312-dff0cde68b9c',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(53,639336055350000000,'account_linked','01a2a1ac-0518-760f-a312-dff0cde68b9c',NULL,'127.0.0.1','siwe');
INSERT INTO auth_audit VALUES(54,639336055350000000,'signed_in','01a2a1ac-0518-760f-a312-dff0cde68b9c','01a2a1ac-0518-760f-a312-dff0cde68b9c','127.0.0.1','siwe');
INSERT INTO auth_audit VALUES(55,639336055350000000,'user_created','01a2a1ac-0518-755f-aba1-458790d266b1',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(56,639336055350000000,'email_verified','01a2a1ac-0518-755f-aba1-458790d266b1',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(57,639336055350000000,'signed_in','01a2a1ac-0518-755f-aba1-458790d266b1','01a2a1ac-0518-755f-aba1-458790d266b1','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(58,639336055350000000,'signed_in','01a2a1ac-0518-755f-aba1-458790d266b1','01a2a1ac-0518-755f-aba1-458790d266b1','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(59,639336055350000000,'signed_out','01a2a1ac-0518-755f-aba1-458790d266b1','01a2a1ac-0518-755f-aba1-458790d266b1','127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(60,639336055350000000,'signed_in','01a2a1ac-0518-755f-aba1-458790d266b1','01a2a1ac-0518-755f-aba1-458790d266b1','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(61,639336055350000000,'signed_in','01a2a1ac-0518-755f-aba1-458790d266b1','01a2a1ac-0518-755f-aba1-458790d266b1','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(62,639336055350000000,'signed_in','01a2a1ac-0518-755f-aba1-458790d266b1','01a2a1ac-0518-755f-aba1-458790d266b1','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(63,639336055350000000,'signed_in','01a2a1ac-0518-755f-aba1-458790d266b1','01a2a1ac-0518-755f-aba1-458790d266b1','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(64,639336055950000000,'user_created','01a2a1ac-ef78-71f6-9e1f-7f8f5438847d',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(65,639336055950000000,'user_created','01a2a1ac-ef78-74fd-803c-b80aa3113474',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(66,639336055950000000,'user_created','01a2a1ac-ef78-72ec-8aa6-cd946c1ea94e',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(67,639336055950000000,'email_verified','01a2a1ac-ef78-72ec-8aa6-cd946c1ea94e',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(68,639336055950000000,'user_created','01a2a1ac-ef78-7c6a-adc0-9bea3bfa368e',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(69,639336055950000000,'email_verified','01a2a1ac-ef78-7c6a-adc0-9bea3bfa368e',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(70,639336055950000000,'user_created','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(71,639336055950000000,'email_verified','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(72,639336055950000000,'signed_in','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(73,639336055950000000,'email_change_requested','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec','127.0.0.1','changed@example.test');
INSERT INTO auth_audit VALUES(74,639336055950000000,'user_created','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(75,639336055950000000,'email_verified','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(76,639336055950000000,'signed_in','01a2a1ac-ef78-72ac-9846-7f1c326c4da6','01a2a1ac-ef78-72ac-9846-7f1c326c4da6','127.0.0.1','credentials');
INSERT INTO auth_audit VALUES(77,639336055950000000,'user_created','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(78,639336055950000000,'email_verified','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1',NULL);
INSERT INTO auth_audit VALUES(79,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(80,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(81,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(82,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(83,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(84,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(85,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(86,639336055950000000,'sign_in_failed','01a2a1ac-ef78-72ac-9846-7f1c326c4da6',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(87,639336055950000000,'sign_in_failed','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(88,639336055950000000,'sign_in_failed','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(89,639336055950000000,'sign_in_failed','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(90,639336055950000000,'sign_in_failed','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(91,639336055950000000,'sign_in_failed','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(92,639336055950000000,'sign_in_failed','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(93,639336055950000000,'sign_in_failed','01a2a1ac-ef78-7339-ae12-866b50df1351',NULL,'127.0.0.1','credentials: invalid_credentials');
INSERT INTO auth_audit VALUES(94,639336055950000000,'user_created','01a2a1ac-ef78-7298-aefc-d4a35fb0e921',NULL,'127.0.0.1',NULL);
CREATE TABLE IF NOT EXISTS "auth_keys" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_auth_keys" PRIMARY KEY AUTOINCREMENT,
    "key_id" TEXT NOT NULL,
    "box" TEXT NOT NULL
);
INSERT INTO auth_keys VALUES(1,'03705c4a','suhurBiaBvSw0GeGTUePlJGRMfZnlovjxIPQ6X3Ed70HCdRPLEH3v2YqRHwoHgzEK_Zojo-SIiRa0IlGUNk6rL8AKdHB9GJt');
CREATE TABLE IF NOT EXISTS "auth_outbox" (
    "id" TEXT NOT NULL CONSTRAINT "pk_auth_outbox" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    "due_at" INTEGER NOT NULL,
    "attempts" INTEGER NOT NULL
);
INSERT INTO auth_outbox VALUES('01a2a1a3-010d-7fea-9cf5-8299da6bfbab','mail','03705c4a.1LQM49kz2Qm8L3a25c-nEs4USPCWEMnRN2aM0_woJFPnAJctxJg7yNIJLlqz3xruoZs4fgz4RDqZxgzPeTg1ao8g77-Bo-Si3LSGlgKze68dt1loPqRGMDfCHrLm8uOs4Lbq1ditENSdi-mZ-1OPuE2f6twVGmGYSj4LuFLghTXVjQM-Bax_7Cf8kOInD6pGIofjU1gAbTUw_AcJntw8onXUY6LANeZj9ld98dKb-61mWCiRp_amKwVrasPJepC8RNt7zzsZZsghOZ2esbSTLI72ArBwXXLTeMSRykaklvlkws-ymZCv21CZ',639336055950000000,639336055960000000,1);
INSERT INTO auth_outbox VALUES('01a2a1a3-010e-731b-badd-e274e49e007c','event','03705c4a.YyA27BxqAX634E4OEBTx1HI8efUmtYa6fIZjV8YdGf4lDhtG0-pNP-dGqkJ64XgBgyE51mAVzrWlvfBlcKjg2GstBEi1MmwSJK2zOGEPx4nZ8fFM5f44jSz1OC3l9YwqCnexMf2alYONHFchhCRZYOKyiRJQgDDQwwhrVhvlfqvj_P1hCNyz9ui4D5rD5kl34f9gAzjX_uSTOUkhwJ5DtUoeIC8f7wUVMOOWXlxz_D6QZ5pqi2_u-ApIR0vJR6idp-MATxWFSguxCYzIcPQk6RcJC3NHSxPiyG1gD69R86flcVojGzIVtDEovrBJWauUSsrp8r8fEJXDhwXsL28yINXWDX6U0D71rKR-enx7O5eX9Co',639336055950000000,639336055960000000,1);
CREATE TABLE IF NOT EXISTS "auth_throttles" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_throttles" PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "pending" INTEGER NOT NULL,
    "last_begun_at" INTEGER NULL,
    "blocked_until" INTEGER NULL,
    "expires_at" INTEGER NOT NULL
);
INSERT INTO auth_throttles VALUES('password:01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739',0,0,639336049350000000,NULL,639336913350000000);
INSERT INTO auth_throttles VALUES('registration:127.0.0.1',20,0,NULL,NULL,639336061350000000);
INSERT INTO auth_throttles VALUES('mail:registration:ds6e0v8u_te449xsca-69E0vPhJfchcflSZStyi7Urc',1,0,NULL,NULL,639336058350000000);
INSERT INTO auth_throttles VALUES('mail:account-deleted:DReYMgk87AFysidjYu-UfCeZHE_X1mJcqRAnYs-XLbw',1,0,NULL,NULL,639336058350000000);
INSERT INTO auth_throttles VALUES('mail:registration:VjNW6sr-7zBSmSTtB_Zx-PcRfPZmsBmFoS6-VL4mtaA',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('mail:registration:WOj564ffxOXj-YjFIYn3BtdKN5YeZmsRiH6ghR_C-pE',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('mail:registration:mtRLnQZbjKI1v0Xal0ZQ1BYGPJ9xcpWXpSSfFV1Xd40',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('mail:registration:fmWgoYHCIDGGVcW4CrB8iQIrQQFcFbdMIQllVrNy4D0',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('mail:registration:uXpHPihD09_fAQqUxsQiMT0DkP5ALB0wXVzTZJI9BlI',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('mail:registration:5U0nHfirzeOop0t78sNnzCekjFvMftdfHHHfhuEOQ4c',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('address:127.0.0.1',15,0,639336055950000000,NULL,639336061350000000);
INSERT INTO auth_throttles VALUES('password:01a2a1ac-0518-7639-89de-6eac3ba9776c',0,0,639336055950000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('second-factor:01a2a1ac-0518-7639-89de-6eac3ba9776c',0,0,639336055350000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('mail:method-added:5U0nHfirzeOop0t78sNnzCekjFvMftdfHHHfhuEOQ4c',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('mail:registration:AqrjKrQsCPLFzvjgB-uwQiVUiyce6DeouPnrW4rHoNA',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('password:01a2a1ac-0518-712a-af45-046caa1d1068',0,0,639336055350000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('mail:method-added:AqrjKrQsCPLFzvjgB-uwQiVUiyce6DeouPnrW4rHoNA',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('mail:registration:yN1dMNFpbOVvpmaoq5bbW8xG9TUrhFPGhI0QjA8nyYk',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('password:01a2a1ac-0518-7ac6-b16d-865d6c29e988',0,0,639336055350000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('mail:method-added:yN1dMNFpbOVvpmaoq5bbW8xG9TUrhFPGhI0QjA8nyYk',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('login:UijnPLabiYzR4q368o4FMU2ioJM6JGpP_DwGTcCdIOA',0,0,639336055350000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('login:PVJng8zzO7hpDvVC1YpNYZw9RVCVAGKGtYDVY719exU',0,0,639336055350000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('login:4PInwrCHhZU3N4iiplpdUPsKDCf7ineQHv5uBz2hZjA',0,0,639336055350000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('nonce:127.0.0.1',2,0,NULL,NULL,639336061350000000);
INSERT INTO auth_throttles VALUES('mail:registration:KTeHfgwkc38MhmleoaeJEnSN4a6y9prdD__7nXXqMRk',1,0,NULL,NULL,639336064350000000);
INSERT INTO auth_throttles VALUES('password:01a2a1ac-0518-755f-aba1-458790d266b1',0,0,639336055350000000,NULL,639336919350000000);
INSERT INTO auth_throttles VALUES('mail:registration:ZFzbNtaWN03c0Fz0jKCF9XP2LevKTHoU9Qe-LXHVn70',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:registration:E8Cq3NkH5dzbfWw_ge1lv1L2XDqFY2dh3M90D5kYPTc',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:registration:GtyPufT92isFlRlO1aD0YG2sTU6Qq5-9dW4WuzsXu_A',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:ResetPassword:GtyPufT92isFlRlO1aD0YG2sTU6Qq5-9dW4WuzsXu_A',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:registration:Tq86NwW7Xal_YMhmi73zVEwPDc6K85pEC952RuocXQ8',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:MagicLink:Tq86NwW7Xal_YMhmi73zVEwPDc6K85pEC952RuocXQ8',1,0,NULL,NULL,639336061950000000);
INSERT INTO auth_throttles VALUES('mail:MagicLink:IRw8UpmujMzMvl4_KupydOUxm9hDDSiNWslHfn79kaY',1,0,NULL,NULL,639336061950000000);
INSERT INTO auth_throttles VALUES('stranger:127.0.0.1',1,0,NULL,NULL,639336061950000000);
INSERT INTO auth_throttles VALUES('mail:registration:C26WrPEp0GOp2uRdOt8UuGsl-635e9W7K5Q-DR8jO-0',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('password:01a2a1ac-ef78-7aa0-92e7-b949ad6141ec',0,0,639336055950000000,NULL,639336919950000000);
INSERT INTO auth_throttles VALUES('email-change:01a2a1ac-ef78-7aa0-92e7-b949ad6141ec',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:ChangeEmail:0t2AE-ASDXyRzU_LZK1SXp0KJAaTiXFdYRxp0WfSoxA',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:email-change-requested:C26WrPEp0GOp2uRdOt8UuGsl-635e9W7K5Q-DR8jO-0',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('mail:registration:VUqz__C-RlR8kUdOOTSKiY4Dfn5G6pOa75C0xogZ_dQ',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('password:01a2a1ac-ef78-72ac-9846-7f1c326c4da6',8,0,639336055950000000,639336056250000000,639336919950000000);
INSERT INTO auth_throttles VALUES('mail:registration:CUleo3Lmqm5bRodPWJgoPcqe2QGViv4pT2iPM0-bJZA',1,0,NULL,NULL,639336064950000000);
INSERT INTO auth_throttles VALUES('audited:127.0.0.1',15,0,NULL,NULL,639336061950000000);
INSERT INTO auth_throttles VALUES('password:01a2a1ac-ef78-7339-ae12-866b50df1351',7,0,639336055950000000,NULL,639336919950000000);
INSERT INTO auth_throttles VALUES('mail:registration:EYsQjW0DfhXPzu0mUNZE1dqN8Y-7zzknG0HlCDfI5qQ',1,0,NULL,NULL,639336064950000000);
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
);
INSERT INTO auth_users VALUES('01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','admin@example.test',639336049369127314,NULL,NULL,NULL,'hmac:1:$2b$04$W8gCKbn1EdAT6HkFiWq5wu2vzQVkdvne6HUbi51SxFKvr8kifRUxy','["admin"]',639336049369094782,NULL,NULL,NULL,NULL,NULL,1);
INSERT INTO auth_users VALUES('01a2a1a2-dd58-7a86-b9d1-38dce9d4ad03','banned@example.test',639336049350000000,NULL,NULL,NULL,'hmac:1:$2b$04$tS0S/PIsU5eb2XYHW/fmZeocfTLLRSym3DDHfKb7.W3lS8KSIm/9e','[]',639336049350000000,639336049350000000,'Spam',NULL,NULL,NULL,1);
INSERT INTO auth_users VALUES('01a2a1a2-dd58-7233-b5b7-818a3f0efdb0',NULL,NULL,'Editor_1','Åsa "E" 🔑',NULL,'hmac:1:$2b$04$43mcU1WGza7quJiPduJyYeol89ZGESL.oUeaZ1rfqhlHE0DH9Gm.a','["billing","editor"]',639336049350000000,NULL,NULL,NULL,NULL,NULL,1);
INSERT INTO auth_users VALUES('argon2','argon2@example.test',NULL,NULL,NULL,NULL,'import:argon2:$argon2id$v=19$m=256,t=2,p=2$c29tZXNhbHQ$bQk8UB/VmZZF4Oo79iDXuL5/0ttZwg2f/5U52iv1cDc','[]',639336049418252859,NULL,NULL,NULL,639336049418252859,NULL,0);
INSERT INTO auth_users VALUES('bcrypt','bcrypt@example.test',NULL,NULL,NULL,NULL,'import:bcrypt:$2a$04$pcF9iwwdNnXu52MbsdOTauaS2JZJvJHMxXRfRda28ykvPP7nQvtYC','[]',639336049418252859,NULL,NULL,NULL,639336049418252859,NULL,0);
INSERT INTO auth_users VALUES('identity','identity@example.test',NULL,NULL,NULL,NULL,'import:identity:AQAAAAIAAYagAAAAEAMsOJk8SnT4ScgSlxlnE8Bf5pNjMcEsoDFyHr7YJg4vaz0YMsNlL6wXN5DxPTOHFA==','[]',639336049418252859,NULL,NULL,NULL,639336049418252859,NULL,0);
INSERT INTO auth_users VALUES('peppered-bcrypt','peppered-bcrypt@example.test',NULL,NULL,NULL,NULL,'import:bcrypt:$2a$04$EOuX2a6cuJz7csHfYZ5ihe9yqEXpxAgb556yvsGRkZeLc4IRigQXu','[]',639336049418252859,NULL,NULL,NULL,639336049418252859,NULL,0);
INSERT INTO auth_users VALUES('scrypt','scrypt@example.test',NULL,NULL,NULL,NULL,'import:scrypt:aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa:c41df40e4baefffc6ec368cbbe6d9cf548db5db47bd3dbe66a9ccd5e94423d7ad215332390ce10ac0895a31d3338d327fbe4a5e66f49e7506c0e9fe6c4a97379','[]',639336049418252859,NULL,NULL,NULL,639336049418252859,NULL,0);
INSERT INTO auth_users VALUES('sha256','sha256@example.test',NULL,NULL,NULL,NULL,'import:sha256:$2b$04$NL9bIhbwLIYMN.9UBvXkHu4y8JKHSnOUJH3wbw9uTA.bS4tl6ImdK:YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWE','[]',639336049418252859,NULL,NULL,NULL,639336049418252859,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-7bf2-8b64-3370318e0b9d','peppered@example.test',639336055350000000,NULL,NULL,NULL,'hmac:1:$2b$04$gTNUhD1aRn6sYeujUg1iO.tJTGaj37ql4D1rO61r/ENeSPrXaf2fm','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-7834-b1ac-b8f040184fdc','anna@xn--mller-kva.example',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$A0VY9/PXroSIACihjozQruwIGewPefzYO4SaB56/VguCPPHs6mHNa','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-70a5-9464-0fc1e0d47d0c','anna@müller.example',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$xY6RxOWKAUzjKiqs.qDnGunliYQu13gFJq0XKVDupagBMVKnHD446','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-703b-a762-a3f1e0ee0564','unpeppered@example.test',NULL,NULL,NULL,NULL,'$2b$04$tEAQMKbLvXptqYZhoS/w9O4kZ7MAVgB4wF1HK4CcApjgX1KWXgCge','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-712e-801e-aa5ad50982dc','lengthy@example.test',NULL,NULL,NULL,NULL,'hmac:none:$2b$04$mi7/uZUVyfstWdwLATPr1u/7Z0jrm8UYqCqWaBG5B7vldqAxsl7Hi','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-7639-89de-6eac3ba9776c','totp@example.test',639336055350000000,NULL,NULL,NULL,'hmac:1:$2b$04$QpJlHOuYogPR9hBLNe0.8eY7GW/OFCRkKO/wSLkGToenR5I/mFkQS','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,1);
INSERT INTO auth_users VALUES('01a2a1ac-0518-712a-af45-046caa1d1068','passkey@example.test',639336055350000000,NULL,NULL,NULL,'hmac:1:$2b$04$IuME7O.WYtg4uyqVmw5i1O7zVvS42RMVvjIEg8kR7/Lpxh8SRYjfq','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,1);
INSERT INTO auth_users VALUES('01a2a1ac-0518-7ac6-b16d-865d6c29e988','security-key@example.test',639336055350000000,NULL,NULL,NULL,'hmac:1:$2b$04$ntXzo7rcUr4DrC2noWGVy.GuU740LYMDJpS9EGTCIpddFHO29Ow/u','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,1);
INSERT INTO auth_users VALUES('01a2a1ac-0518-71fa-878d-13792d8871de','oidc@example.test',639336055350000000,NULL,NULL,NULL,NULL,'[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-7c7d-898f-2db2eae35a85',NULL,NULL,NULL,'octo',NULL,NULL,'[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-754c-9e63-b294a539b2fa','http@example.test',639336055350000000,NULL,NULL,NULL,NULL,'[]',639336055350000000,NULL,NULL,'legacy',NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-714e-a351-e4b0902aba74','moved@example.test',639336055350000000,NULL,NULL,NULL,'hmac:1:$2b$04$HHAB7BaIgaT750Iir2HhmO3UoN3WIyE8.SsRii4wStZHxmKIh1lQe','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-7080-b044-f8544e7a13f3','mira@example.test',639336055350000000,'mira','Mira Holt',NULL,NULL,'["staff"]',639336055350000000,NULL,NULL,'corp',NULL,NULL,1);
INSERT INTO auth_users VALUES('01a2a1ac-0518-760f-a312-dff0cde68b9c',NULL,NULL,NULL,'0x5d63E117a28b04534BC21CD64331384e2Be4eDE1',NULL,NULL,'[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-0518-755f-aba1-458790d266b1','signed-in@example.test',639336055350000000,NULL,NULL,NULL,'hmac:1:$2b$04$Fsl2th8CG3LbgWiZgZhvEOpbD72fp4bisIjj7xUGfvtqiGmG0PDz.','[]',639336055350000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-71f6-9e1f-7f8f5438847d','verifying@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$V8LW.dbxb8fU8JH4126MZ.99GNZ8nmIK45Ci9o4mHx0NGmhrABIHW','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-74fd-803c-b80aa3113474','disowning@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$EIjl.njy.HQ1tnVe2WB.5euSIKvSnNnYoAxV/Uh.s9odfNOAEo1k.','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-72ec-8aa6-cd946c1ea94e','resetting@example.test',639336055950000000,NULL,NULL,NULL,'hmac:1:$2b$04$K/4eBm2qquYV9tsl3kfMXO6Si8nmhiTNqtcxccEjVNwRP6h/gFzTa','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-7c6a-adc0-9bea3bfa368e','magic@example.test',639336055950000000,NULL,NULL,NULL,'hmac:1:$2b$04$MFo1qP5ewIpqzQWqfC3DQeh9GApP9.1IoTRqt5MJCR69KlE4k2Pzu','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-7aa0-92e7-b949ad6141ec','changing@example.test',639336055950000000,NULL,NULL,NULL,'hmac:1:$2b$04$dApzJIov9duIgqKKQzP.z.pf0qc8mz/mU7L3SrEPxkAcC/7utcLNi','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,1);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-72ac-9846-7f1c326c4da6','throttled@example.test',639336055950000000,NULL,NULL,NULL,'hmac:1:$2b$04$zj2yE8LSRQ6eWvQ.dOZgKePiDmdkJpIcND6vyL810QEzJKOPWBY7i','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-7339-ae12-866b50df1351','nearly-throttled@example.test',639336055950000000,NULL,NULL,NULL,'hmac:1:$2b$04$6ZFLBSmhTVROtBL/sEg.2OLcjqhilIkVAE0YmVGXygxM/M/OE2k/K','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO auth_users VALUES('01a2a1ac-ef78-7298-aefc-d4a35fb0e921','queued@example.test',NULL,NULL,NULL,NULL,'hmac:1:$2b$04$xEGhnqTAE/iOayGew8u5GuclE9pOxmL.OtZ/YNM5bFeMy8b8w1SkS','[]',639336055950000000,NULL,NULL,NULL,NULL,NULL,0);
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
INSERT INTO auth_accounts VALUES('01a2a1a2-f8d0-7505-99a1-74d9564b2e92','argon2','oauth','github','5',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO auth_accounts VALUES('01a2a1a2-fc54-7975-928d-a8463e242ad2','01a2a1ac-0518-71fa-878d-13792d8871de','oidc','acme','s-1','03705c4a.6TSpx6r2ME0O1ftafIotcRZ1STfjZwis1ZF8hNCccd3t05Bkh8pbLFs_lGmsEc3LRiUYB3Hl4RARN5HkXnPHCBSqNJeHPxbrxLPuckdb7cklFV4','03705c4a.6W2IA2j4hTNkGL6yg0iz_aU9lS6VI4Q_goGf2xNSoaeu1xIQOKz2bcwCHxn2daZL54GnQjXoni0sBw','03705c4a.EzvZifZLXXuPeDyISRHx69dtV1KUY3LgRU1YhhgGJ9nb3lK1PXmFquSWVEdtPwMES3rhfJCLWFc5aeItxxMJbbRV23PBEhGgShykecAaEwSGASvTZVTreGrAtvXsTd9utHga9NdeDbikbwdU99MzhQFTje0oieV8by6-uMhBFHtlGS7iuo91a3dKl0E9MFOvnS3Pb2wMarGdA3jh3rtb0sQb6U64g3Aw7uhtpvHtnHPeTvotb_UYkPjDnU7Vh2XjBaMM-ZWBw8dEU2Qcq9vfKcysnJ0jAfhnWcYBBAQx5InpLCcT7rWBK70I8lnpy-x2I-uGoXhL-mQQZ0s1rdHGqseUIwPAiLwk-EqLQZxDgkUw-h9JCFw9W0asw3EBFs7-0f0JJsjlklEGDFUZeM_7rmq-B7J2Y-582pcd7b6CBR_DYer-rrxjTCqQGY-WOku-AFpESXNyKEV5Mp7ZoRnHxMR8anaQxxZtuRgFzpebzgrdzWTCQYR0dLq9W-axw5J6paTG-3m7TYBjg3gOillmDWIfXlz7rHmZaRBZLLLeaO2PuxV2tkaP998UjK6h-GfN8Sj-VlggZcdscEwQKBthhwYreFW01OR5AIgsFNKFDCcwz3SBKo_NeXpNYbV5fHM9mJUZ9N1m_BXS84zPeWufSPEYRfILBxjFz7Y18D1iE6uzbUzfY9Y3JHvWHaVDOtGr-uvSOtkctHIhLMplxrywaUepSRzXhFbTjxxiCIVdaCMxg3i-CLGeavvwTjo0T-i0fhBC6bFBRYcu7CsjPP-VW0bMa3Tpweudvxi9bL1pYr_Dsi6NGjKOb-znBWOC9Wp9deJodhTJ8fl_o-bej895uAcBCt0epa3y0GZMG2S8O0AECyuZvLdOmiZNr26oNkWsshwNNVLGu9l9GBjOdq-geL87ImUzyXYPq0mSG5bTDAxD001azqRq8jPOgCcCd2bIEy68oCpanPo-32rWXrzP3a6t0u7BRnxWfENkQJ7MgFOxdSjT7QMU1Fkt2DnApIXIz1xpmP0eeW-82BSk_VelAuAS1lA9W0OsR_2vn4bHbHKkdAQUn9aBkYyAxuPsUP2d4wNPgc-NHI463_igusvbO9hibHMHM_m_u_xrjmvULZ3tfeOOXmgGZeyw40SMCzruS802YKxbg0WjAyKgOh9_6_Yrl2Y6HDxZJdWgyvVzlAYR09LzxOorCjDblpKT9QxGlgJ5fh_X3U36J9QdluA',1798012335,'Bearer',NULL,NULL);
INSERT INTO auth_accounts VALUES('01a2a1a2-fc7d-7822-88ba-58130bb2acb3','01a2a1ac-0518-7c7d-898f-2db2eae35a85','oauth','github','7','03705c4a.0wq_iODwQ_neQt0PypZjE1N8uvU8f8WDDCBhxV8Zlzg71AWMK8EyuDVOaOtNp3VO5avvjKYcciH2x7jrMh2sLH0o5K53If9ag1kH6UJD2b33DeY',NULL,NULL,NULL,'bearer','read:user user:email',NULL);
INSERT INTO auth_accounts VALUES('01a2a1a2-fc89-7da8-9828-115edec3c7c0','01a2a1ac-0518-754c-9e63-b294a539b2fa','credentials','legacy','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO auth_accounts VALUES('01a2a1a2-fc98-7f22-add8-acf2a061bfc8','01a2a1ac-0518-714e-a351-e4b0902aba74','credentials','moving','42',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO auth_accounts VALUES('01a2a1a2-fcad-7638-8cde-3656bf72e495','01a2a1ac-0518-7080-b044-f8544e7a13f3','credentials','corp','c3e9cc5a-3aeb-4e57-9f30-95181c71ba2b',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO auth_accounts VALUES('01a2a1a2-fcc8-759f-b554-fa951fd1fffd','01a2a1ac-0518-760f-a312-dff0cde68b9c','credentials','siwe','0x5d63e117a28b04534bc21cd64331384e2be4ede1',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE IF NOT EXISTS "auth_logins" (
    "key" TEXT NOT NULL CONSTRAINT "pk_auth_logins" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_logins_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_logins VALUES('admin@example.test','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739');
INSERT INTO auth_logins VALUES('banned@example.test','01a2a1a2-dd58-7a86-b9d1-38dce9d4ad03');
INSERT INTO auth_logins VALUES('editor_1','01a2a1a2-dd58-7233-b5b7-818a3f0efdb0');
INSERT INTO auth_logins VALUES('argon2@example.test','argon2');
INSERT INTO auth_logins VALUES('bcrypt@example.test','bcrypt');
INSERT INTO auth_logins VALUES('identity@example.test','identity');
INSERT INTO auth_logins VALUES('peppered-bcrypt@example.test','peppered-bcrypt');
INSERT INTO auth_logins VALUES('scrypt@example.test','scrypt');
INSERT INTO auth_logins VALUES('sha256@example.test','sha256');
INSERT INTO auth_logins VALUES('peppered@example.test','01a2a1ac-0518-7bf2-8b64-3370318e0b9d');
INSERT INTO auth_logins VALUES('anna@xn--mller-kva.example','01a2a1ac-0518-7834-b1ac-b8f040184fdc');
INSERT INTO auth_logins VALUES('anna@müller.example','01a2a1ac-0518-70a5-9464-0fc1e0d47d0c');
INSERT INTO auth_logins VALUES('unpeppered@example.test','01a2a1ac-0518-703b-a762-a3f1e0ee0564');
INSERT INTO auth_logins VALUES('lengthy@example.test','01a2a1ac-0518-712e-801e-aa5ad50982dc');
INSERT INTO auth_logins VALUES('totp@example.test','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_logins VALUES('passkey@example.test','01a2a1ac-0518-712a-af45-046caa1d1068');
INSERT INTO auth_logins VALUES('security-key@example.test','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_logins VALUES('oidc@example.test','01a2a1ac-0518-71fa-878d-13792d8871de');
INSERT INTO auth_logins VALUES('http@example.test','01a2a1ac-0518-754c-9e63-b294a539b2fa');
INSERT INTO auth_logins VALUES('moved@example.test','01a2a1ac-0518-714e-a351-e4b0902aba74');
INSERT INTO auth_logins VALUES('mira','01a2a1ac-0518-7080-b044-f8544e7a13f3');
INSERT INTO auth_logins VALUES('mira@example.test','01a2a1ac-0518-7080-b044-f8544e7a13f3');
INSERT INTO auth_logins VALUES('signed-in@example.test','01a2a1ac-0518-755f-aba1-458790d266b1');
INSERT INTO auth_logins VALUES('verifying@example.test','01a2a1ac-ef78-71f6-9e1f-7f8f5438847d');
INSERT INTO auth_logins VALUES('disowning@example.test','01a2a1ac-ef78-74fd-803c-b80aa3113474');
INSERT INTO auth_logins VALUES('resetting@example.test','01a2a1ac-ef78-72ec-8aa6-cd946c1ea94e');
INSERT INTO auth_logins VALUES('magic@example.test','01a2a1ac-ef78-7c6a-adc0-9bea3bfa368e');
INSERT INTO auth_logins VALUES('changing@example.test','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec');
INSERT INTO auth_logins VALUES('throttled@example.test','01a2a1ac-ef78-72ac-9846-7f1c326c4da6');
INSERT INTO auth_logins VALUES('nearly-throttled@example.test','01a2a1ac-ef78-7339-ae12-866b50df1351');
INSERT INTO auth_logins VALUES('queued@example.test','01a2a1ac-ef78-7298-aefc-d4a35fb0e921');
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
INSERT INTO auth_passkeys VALUES('gU38r3gml8xQriqbV-7ecQ','01a2a1ac-0518-712a-af45-046caa1d1068','passkey',X'a5010203262001215820352577ee6866ba1b6ddef05d1c5260d83a1b926ca137621acb1da8bf0783ff0d2258203e3c683ec2482a0d0ad490c55f75eab73ebe28f400c7ae148508aed25a318bf8',5,'["Internal","Hybrid"]',0,639336055350000000,NULL);
INSERT INTO auth_passkeys VALUES('J-M8kYk9Y-ZK9G5ErW1k0Q','01a2a1ac-0518-7ac6-b16d-865d6c29e988','security-key',X'a50102032620012158208178683f31e61949b8e1aa21a70e06637731536d585dcbdaf81ce8bd3e71ad47225820f3852e1e1530077626bf9f976f43285d9caf228848dc6825f2dbe428691a02b7',5,'["Internal","Hybrid"]',1,639336055350000000,NULL);
CREATE TABLE IF NOT EXISTS "auth_recovery_codes" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_recovery_codes" PRIMARY KEY,
    "user_id" TEXT NOT NULL,
    CONSTRAINT "fk_auth_recovery_codes_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_recovery_codes VALUES('0gY8oJ81djdHjKrrfQsr5yHlWoVXGTCRCBB2EjgXMoo','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('0xaqqHzHwFLSVDTtedppGUuTyCgZs1UR1OJEP6I9J7M','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('as2fPI4knviMzghom1yBBg9ugDGAKKToZlgCNf4kqp0','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('CAbLLRWeRA59wjdkKxqkg_WC1xlFsatn0qA0y6-26Y0','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('CyfGXW3BFcq6mNvoOjngGAjsXDFicdyE9gbdzctkjOw','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('e3vA2Ngrb4Ih6CYn_hDFbz1LbqLJ1wfLh08FQN91LlI','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('l6pfMoTz0dnbxo5UywEmf0LnvJ3nTIAn0ZR-UIPsQoE','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('mi7MWG8HgN3iAs63dQqTxMIkEeANh4miJhLiYDA2sZE','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('T2eWlvGqYGAA9tZQx12K3p1hVjI2bfLFR-xjV1qSgbo','01a2a1ac-0518-7639-89de-6eac3ba9776c');
INSERT INTO auth_recovery_codes VALUES('3qWStzizq3BIg40NmnfD0tgl95ZKFGnnHuBhJBLoEYA','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('6noUMDzxJPhcolvZj6oHZJdkE0EgYLuSvf00rNZeQgE','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('clK3UlCU7LFcxUJo85otgoCfY5NvtXGd-KgCllg9_fg','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('Iwna3zg6ep3nJtUNdZWcgPLxemOVmZnp3L7mdRdeQfI','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('iX0VSM_5G6o88EoNC0qRna_3qpn7_CSmOav5BjLgu1E','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('MHuSFzSnqFW2pnUDsUtC-5IWNq9xxyvbompCPMzTBVU','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('NBk8VkixxuO12SwlEuYePQK4oV2DUGLT-75fEm65dm0','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('S76u4RYHnZ98KJOBZPhp3_XF3M0iWTYGz9wUA2F1N1M','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('THmgUCjonMiemH8bDx4oO2TmLXUOqDPCRnrYNOFkqpw','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
INSERT INTO auth_recovery_codes VALUES('v0ZP907YysNmdwAF8TwoEhFpZAYQ398vA5dAip97HxQ','01a2a1ac-0518-7ac6-b16d-865d6c29e988');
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
    "claims" TEXT NULL,
    CONSTRAINT "fk_auth_sessions_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_sessions VALUES('01a2a1a2-e689-7855-b11a-5a91372ef924','OckR64MBSsQJGff6HJwGxUI7xsLHgXH_YEtlczje_ns','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','credentials',1,639336049350000000,639336049350000000,639361969350000000,639413809350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-e6c6-7f0a-beed-9053f719ecd4','ya5TIO7ltLcyyJL41Q1szhgVJIyCLUJXjes-TX1JJz0','01a2a1a2-e4cd-7bf1-ac6b-8cb63a800739','credentials',1,639336049350000000,639336049350000000,639361969350000000,639413809350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-f8d7-73e5-9e96-27a51c07195b','c5dUfUz8b3XdJaFRNVdpdOSKBLXN_XIu_0PkpMAcPjI','bcrypt','imported',1,639336049418252859,639336049418252859,639353329350000000,NULL,NULL,NULL,NULL);
INSERT INTO auth_sessions VALUES('01a2a1a2-faaa-7210-86e9-4106103e5c5b','rHfwayd3SCym55UcCLhjGB_sWJQntkjIIvRB2FMZde4','identity','imported',1,639336049350000000,639336049350000000,639361969350000000,639413809350000000,'127.0.0.1',NULL,NULL);
INSERT INTO auth_sessions VALUES('01a2a1a2-fb49-7440-82b0-b4db1933eb59','1R3s6adGKL9PSYPNXj2_dDFPKXcqUkfpcio_YPOWFlI','01a2a1ac-0518-7639-89de-6eac3ba9776c','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fba8-7e64-a54e-3a0fd7ae1892','5btjXK4iFAKixUxu76KRgJaG_7pISbJPqozHsrZkvd8','01a2a1ac-0518-7639-89de-6eac3ba9776c','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fbd3-7510-a1f3-d733dcbfd533','E3GIz8aCC6A2yT0DMKPmkv7uRvoddkQdghThRoTXcvA','01a2a1ac-0518-712a-af45-046caa1d1068','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fc1e-792c-8bf7-3e2a61ab6709','E-8vOFaUkhH6eGlUMwvT8Ts-w_ADoDAEifD4KlJM_RU','01a2a1ac-0518-7ac6-b16d-865d6c29e988','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fc67-77e3-b2f1-0ff8a7844315','t7Dm82BvG6qqOKJtmaVFkhbIsoG_97yYmHjx04Cbjxs','01a2a1ac-0518-71fa-878d-13792d8871de','acme',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fc7f-7ff0-bfda-ad471eecdf5f','_1S9OI-nnFXUQCZD48fl9022885wjRbFJ9MhYl2cZNA','01a2a1ac-0518-7c7d-898f-2db2eae35a85','github',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fc8b-7807-9574-caa28843c8f4','nyTLVoRVppcOojUz5ppvROocmr0-L4K8fatR3VWJ1MM','01a2a1ac-0518-754c-9e63-b294a539b2fa','legacy',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fc9a-70a1-9332-ae1c79f1d43f','7qkFaSyTKFZoaxLkw3ANdTd08sj66RaYPxIkbzBwHfY','01a2a1ac-0518-714e-a351-e4b0902aba74','moving',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fcaf-75fa-803c-b37bcf584e7a','rocuEklJE_FWBrQg0jKEaBe-u0WJsXO35ftaNO9wduQ','01a2a1ac-0518-7080-b044-f8544e7a13f3','corp',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fcc9-7264-861a-943b63339a6e','mmH2SajvUuOGSkMIFwqWQaTMVs6Gvr4U2C0U6yh4q0o','01a2a1ac-0518-760f-a312-dff0cde68b9c','siwe',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fcf2-7d8b-bcae-4a9080bf6341','TB_5ZaNB1UGWRaAb_TnkbJOQby8K3CThr-gf2t7B2V8','01a2a1ac-0518-755f-aba1-458790d266b1','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fdae-7fa1-b8e4-fbdab4b9ada7','gYg-_uq_tov9ci1RZMxq_1iqVc-ELJJF_-cozPh-EnI','01a2a1ac-0518-755f-aba1-458790d266b1','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fdba-7919-a9ee-338765e6257b','W7BpagASXH1ih2bNRxvpQsjlmb30HA_cAQe635tiCUI','01a2a1ac-0518-755f-aba1-458790d266b1','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fdd7-72c0-b1f3-b0cf2fb0e504','uKTS3l-WDUVBBuq8m_pRYM_biJMocuXmuGIOYP8bZq4','01a2a1ac-0518-755f-aba1-458790d266b1','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-fde5-727a-adac-f6ea10df92dd','Eik-LPcn4WHTRIlzbXUdKwSUJXTbOLwFGbblofqFOIo','01a2a1ac-0518-755f-aba1-458790d266b1','credentials',1,639336055350000000,639336055350000000,639361975350000000,639413815350000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a2-ffdf-7df3-84a0-9113d3a87dcc','V-84rls_l5GFg5kfs-hwLy5Gw0h-K6o2TZielAP0Dcw','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec','credentials',1,639336055950000000,639336055950000000,639361975950000000,639413815950000000,'127.0.0.1',NULL,'{"plan":"pro"}');
INSERT INTO auth_sessions VALUES('01a2a1a3-008d-7507-9ee2-2cb025d3faa7','-kPQTNB8r2DQjJubHZat6bLoAmj-_iVX9haQTwQyiS0','01a2a1ac-ef78-72ac-9846-7f1c326c4da6','credentials',1,639336055950000000,639336055950000000,639361975950000000,639413815950000000,'127.0.0.1',NULL,'{"plan":"pro"}');
CREATE TABLE IF NOT EXISTS "auth_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_auth_tokens" PRIMARY KEY,
    "purpose" TEXT NOT NULL,
    "identifier" TEXT NULL,
    "user_id" TEXT NULL,
    "data" TEXT NULL,
    "expires_at" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_tokens_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_tokens VALUES('6BtR-WlRy67_PdN2Xu9ZudtANuruFrVrTtAOSRS1vgk','VerifyEmail','anna@xn--mller-kva.example','01a2a1ac-0518-7834-b1ac-b8f040184fdc',NULL,639336919350000000);
INSERT INTO auth_tokens VALUES('0pIWeSAk1Rq7XazyXr1iT4s4h_p0iel3xb18C2spBYc','VerifyEmail','anna@müller.example','01a2a1ac-0518-70a5-9464-0fc1e0d47d0c',NULL,639336919350000000);
INSERT INTO auth_tokens VALUES('YUgrXGnDMfQEyGFLNMhO8utaJ099s28u-JEhbjbGHGo','VerifyEmail','unpeppered@example.test','01a2a1ac-0518-703b-a762-a3f1e0ee0564',NULL,639336919350000000);
INSERT INTO auth_tokens VALUES('hyKTRfzad_P7ApMvb_Vcsr5_5aivHSk3XkBwPv4wWqo','VerifyEmail','lengthy@example.test','01a2a1ac-0518-712e-801e-aa5ad50982dc',NULL,639336919350000000);
INSERT INTO auth_tokens VALUES('UKbnxDmNMfaw7PmyQVXKTOgytYD7-daP-O5FGXfjrH0','SpentNonce',NULL,NULL,NULL,639336919350000000);
INSERT INTO auth_tokens VALUES('UH-3PaiOiLzrrgdivD3DLJSEOUD5gxNRCbkFpYTv25Y','SpentNonce',NULL,NULL,NULL,639336919350000000);
INSERT INTO auth_tokens VALUES('qOs2DtS8rCAok8AAciQqqgTZCWNIQOGFhKg_7RPmilI','VerifyEmail','verifying@example.test','01a2a1ac-ef78-71f6-9e1f-7f8f5438847d',NULL,639336919950000000);
INSERT INTO auth_tokens VALUES('xa3IwRyD8Kykl29zSTk2H6IUkeAJQqb7duwu-bt6fPg','VerifyEmail','disowning@example.test','01a2a1ac-ef78-74fd-803c-b80aa3113474',NULL,639336919950000000);
INSERT INTO auth_tokens VALUES('0GondSQIM2vKl6gqVOIr34e-HE_3a5lnPbt51fF7KIU','ResetPassword','resetting@example.test','01a2a1ac-ef78-72ec-8aa6-cd946c1ea94e',NULL,639336073950000000);
INSERT INTO auth_tokens VALUES('pQYA1vMDTC0mXsqzBDBEWrUfrKhsRK_RJXpxntbJ71o','MagicLink','magic@example.test','01a2a1ac-ef78-7c6a-adc0-9bea3bfa368e',NULL,639336061950000000);
INSERT INTO auth_tokens VALUES('gvRS_z--r3EbwwpKwLn4tCuI6iVAnmbsyxnyVvRkcUQ','MagicLink','stranger@example.test',NULL,NULL,639336061950000000);
INSERT INTO auth_tokens VALUES('lh7o-We7Ibt-BhnL8tJR4CmFM4YI3qZ3RrYfjiZeldY','ChangeEmail','changed@example.test','01a2a1ac-ef78-7aa0-92e7-b949ad6141ec',NULL,639336091950000000);
INSERT INTO auth_tokens VALUES('JRdQAlEz0lvsvWL4drZ3j5z34cnWkokoZFJhFSeE1KA','SecondFactor',NULL,'01a2a1ac-0518-7639-89de-6eac3ba9776c','03705c4a.e_duQRGOFF1U1qFIMCxf6t6JCi022M7yT2z9zT_W9qI3AR4Hs5CdkHPFdfgza01KbAKKtrlqGInrImMtYVi-s0ik9Y2-64Rlt3PtarlS5DDA-aBjOeWkbvfszAU2KVto1pzj6ylw6VvW03aSKLpnHQ8nUENDhqf3TMVSeRV47Qg370pqnI2IpcsArA70j4-TI5rwYrVvVK3nv_evyT5PBttQ',639336058950000000);
INSERT INTO auth_tokens VALUES('khYyn2iCmROxfCI2t3chZbc0szWCf9gdsrLejJBaKyQ','WalletNonce',NULL,NULL,NULL,639336061950000000);
INSERT INTO auth_tokens VALUES('4haBTjOxWQ7yeSBKRfEq3BGCCGWI8z_wy0jpYHbcZwc','VerifyEmail','queued@example.test','01a2a1ac-ef78-7298-aefc-d4a35fb0e921',NULL,639336919950000000);
CREATE TABLE IF NOT EXISTS "auth_totp_factors" (
    "user_id" TEXT NOT NULL CONSTRAINT "pk_auth_totp_factors" PRIMARY KEY,
    "secret" TEXT NULL,
    "pending_secret" TEXT NULL,
    "last_step" INTEGER NOT NULL,
    CONSTRAINT "fk_auth_totp_factors_auth_users_user_id" FOREIGN KEY ("user_id") REFERENCES "auth_users" ("id") ON DELETE CASCADE
);
INSERT INTO auth_totp_factors VALUES('01a2a1ac-0518-7639-89de-6eac3ba9776c','03705c4a.lldXH4JjsoGhxpx2mIzNVqSn8qknRLKezMH2HY1LHVb30FCFUZHE2wBMX0ZaSgvjscnXjz1kNHmjjqehafIktGle09lvj5vW',NULL,59933624);
CREATE TABLE IF NOT EXISTS "auth_imported" (
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "email_mark" INTEGER NULL,
    "username_mark" INTEGER NULL,
    "origin_mark" INTEGER NULL,
    "was_held" INTEGER NOT NULL,
    CONSTRAINT "pk_auth_imported" PRIMARY KEY ("kind", "key")
);
INSERT INTO auth_imported VALUES('auth_accounts','AF3cWO7QyTYIwdOh2LyazTt0mCBV7QrD7BPtIDhG0uc',NULL,NULL,NULL,0);
INSERT INTO auth_imported VALUES('auth_users','argon2',1686026846,NULL,1278865773,0);
INSERT INTO auth_imported VALUES('auth_users','bcrypt',-977000593,NULL,1245392591,0);
INSERT INTO auth_imported VALUES('auth_users','deleted',219650098,NULL,-696420365,0);
INSERT INTO auth_imported VALUES('auth_users','identity',-1551130462,NULL,-524224156,0);
INSERT INTO auth_imported VALUES('auth_users','peppered-bcrypt',-1280808139,NULL,-76426566,0);
INSERT INTO auth_imported VALUES('auth_users','scrypt',-629950375,NULL,-1473044132,0);
INSERT INTO auth_imported VALUES('auth_users','sha256',-2017507698,NULL,NULL,0);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('auth_keys',1);
INSERT INTO sqlite_sequence VALUES('auth_audit',94);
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
