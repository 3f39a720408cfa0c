-- Writes the table `users` as other products would hand it out, each into the folder of its name.
\set FETCH_COUNT 10000
CREATE TEMPORARY VIEW people AS
SELECT row_number() OVER () AS n, id, replace(id::text, '-', '') AS hex, name, email, split_part(email, '@', 1) AS login, password,
  "emailVerified" IS NOT NULL AS verified, encode(sha256(password::bytea), 'base64') AS key, left(md5(email), 24) AS salt
FROM users;

SELECT json_build_object('user_id', 'auth0|' || hex, 'email', email, 'email_verified', verified, 'name', name, 'blocked', false,
  'identities', json_build_array(json_build_object('user_id', hex, 'provider', 'auth0', 'isSocial', false)))
FROM people \g Auth0/users.ndjson
SELECT json_build_object('_id', json_build_object('$oid', hex), 'email', email, 'passwordHash', password, 'connection', 'Username-Password-Authentication')
FROM people \g Auth0/hashes.ndjson

SELECT json_build_object('_id', json_build_object('$oid', hex), 'name', name, 'email', email, 'password', password,
  'emailVerified', CASE WHEN verified THEN json_build_object('$date', '2024-01-01T00:00:00Z') END)
FROM people \g MongoDB/users.json

\o Firebase/users.json
\qecho '{"users": ['
SELECT CASE WHEN n > 1 THEN ',' ELSE '' END || json_build_object('localId', hex, 'email', email, 'emailVerified', verified, 'displayName', name,
  'passwordHash', key, 'salt', salt, 'createdAt', '1682022510845', 'disabled', false, 'providerUserInfo', json_build_array())
FROM people;
\qecho ']}'

\o Keycloak/realm.json
\qecho '{"realm": "example", "users": ['
SELECT CASE WHEN n > 1 THEN ',' ELSE '' END || json_build_object('id', id, 'username', login, 'email', email, 'emailVerified', verified, 'firstName', name,
  'enabled', true, 'requiredActions', json_build_array(), 'credentials', json_build_array(json_build_object('type', 'password',
    'secretData', json_build_object('value', key, 'salt', salt)::text, 'credentialData', '{"hashIterations":27500,"algorithm":"pbkdf2-sha256"}')))
FROM people;
\qecho ']}'

\o Django/users.json
\qecho '['
SELECT CASE WHEN n > 1 THEN ',' ELSE '' END || json_build_object('model', 'auth.user', 'pk', n, 'fields', json_build_object(
  'password', 'pbkdf2_sha256$1000000$' || salt || '$' || key, 'last_login', null, 'is_superuser', false, 'username', login, 'first_name', name,
  'email', email, 'is_active', true, 'date_joined', '2024-07-02T04:49:36.551Z'))
FROM people;
\qecho ']'

\o mysqldump/wordpress.sql
\qecho 'CREATE TABLE `wp_users` (`ID` bigint, `user_login` text, `user_pass` text, `user_email` text, `user_registered` datetime, `display_name` text);'
SELECT 'INSERT INTO `wp_users` VALUES ' || string_agg(format('(%s,%L,%L,%L,%L,%L)', n, login, '$wp' || password, email, '2024-09-26 01:56:17', name), ',') || ';'
FROM people GROUP BY n / 5000;

\o settings.json
SELECT json_build_object('hash_config', json_build_object('base64_signer_key', encode(sha256(''), 'base64'), 'base64_salt_separator', 'Bw==', 'rounds', 8, 'mem_cost', 14));
\o
