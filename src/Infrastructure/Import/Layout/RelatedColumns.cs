namespace Auth.Infrastructure.Import.Layout;

/// <summary>The columns of the tables that refer to a user.</summary>
internal static class RelatedColumns
{
    private const string UserId = "userid | applicationuserid ownerid";

    public static readonly Field AccountUser = Field.Of("accountUserId", UserId);
    public static readonly Field Provider = Field.Of("provider", "provider | loginprovider | providerid providername");
    public static readonly Field ProviderAccountId = Field.Of("providerAccountId", "provideraccountid | providerkey provideruserid | accountid | providerid");
    public static readonly Field AccountType = Field.Of("accountType", "type | providertype");
    public static readonly Field AccessToken = Field.Of("accessToken", "accesstoken");
    public static readonly Field RefreshToken = Field.Of("refreshToken", "refreshtoken");
    public static readonly Field IdToken = Field.Of("idToken", "idtoken");
    public static readonly Field TokenExpires = Field.Of("accessTokenExpires", "expiresat | accesstokenexpiresat accesstokenexpires");
    public static readonly Field TokenType = Field.Of("tokenType", "tokentype");
    public static readonly Field Scope = Field.Of("scope", "scope");
    public static readonly Field SessionState = Field.Of("sessionState", "sessionstate");

    public static readonly Field SessionUser = Field.Of("sessionUserId", UserId);
    public static readonly Field SessionToken = Field.Of("sessionToken", "sessiontoken");
    public static readonly Field SessionExpires = Field.Of("sessionExpires", "expires | expiresat");

    public static readonly Field PasswordUser = Field.Of("passwordUserId", UserId);

    public static readonly Field PasskeyUser = Field.Of("passkeyUserId", UserId);

    public static readonly Field PasskeyId = Field.Of("passkeyId", "credentialid");
    public static readonly Field PasskeyKey = Field.Of("passkeyPublicKey", "credentialpublickey | publickey");
    public static readonly Field PasskeyCounter = Field.Of("passkeyCounter", "counter | signcount");
    public static readonly Field PasskeyTransports = Field.Of("passkeyTransports", "transports");

    public static readonly Field FactorSecret = Field.Of("factorSecret", "secret | totpsecret");
    public static readonly Field FactorUser = Field.Of("factorUserId", UserId);
    public static readonly Field FactorState = Field.Of("factorState", "enabled isenabled | status | verified isverified confirmed confirmedat verifiedat");

    public static readonly Field[] OfAccounts =
        [AccountUser, Provider, ProviderAccountId, AccountType, AccessToken, RefreshToken, IdToken, TokenExpires, TokenType, Scope, SessionState];

    public static readonly Field[] OfSessions = [SessionUser, SessionToken, SessionExpires];
    public static readonly Field[] OfPasswords = [PasswordUser, UserColumns.Password, UserColumns.Salt];
    public static readonly Field[] OfFactors = [FactorUser, FactorState, FactorSecret];
    public static readonly Field[] OfPasskeys = [PasskeyUser, PasskeyId, PasskeyKey, PasskeyCounter, PasskeyTransports];
}
