namespace Auth.Infrastructure.Import.Layout;

internal static class UserColumns
{
    private const string FactorWords = "twofactor twofactorauth twofactorauthentication secondfactor twofa 2fa tfa mfa totp";

    public static readonly Field Id = Field.Of("id", "id | userid | uid uuid guid | memberid customerid accountid | pk");
    public static readonly Field Email = Field.Of("email", "email | emailaddress useremail primaryemail | mail");
    public static readonly Field Username = Field.Of("username", "username | login loginname userlogin | handle screenname");
    public static readonly Field Name = Field.Of("name", "name | displayname | fullname | realname | nickname");
    public static readonly Field FirstName = Field.Of("firstName", "firstname givenname");
    public static readonly Field LastName = Field.Of("lastName", "lastname familyname surname");
    public static readonly Field Image = Field.Of(
        "image", "image | imageurl | avatarurl | avatar | picture pictureurl | photourl photo | profileimage profileimageurl profilepicture");

    public static readonly Field Metadata = Field.Of("metadata", "rawusermetadata usermetadata");
    public static readonly Field CreatedAt = Field.Of("createdAt", "createdat | created createdon createddate datecreated creationdate | datejoined insertedat registeredat");
    public static readonly Field EmailVerified = Field.Of(
        "emailVerified", "emailverified | emailverifiedat | emailconfirmedat | emailconfirmed | isemailverified isemailconfirmed verifiedemail | confirmedat verifiedat | verified isverified | confirmed");

    public static readonly Field Password = Field.Of(
        "password",
        "password passwordhash hashedpassword hashpassword passwordhashed passworddigest digestedpassword encryptedpassword passwordencrypted "
        + "cryptedpassword userpassword userpass passhash hashedpass pwdhash hashedpwd pwhash passwdhash passwd pwd pass pw | hash");

    public static readonly Field Salt = Field.Of("salt", "passwordsalt pwdsalt | salt");

    /// <summary>Never guessed: the application's <c>admin</c> would administer this server.</summary>
    public static readonly Field Roles = Field.Of("roles", "");

    public static readonly Field Locked = All(
        "locked",
        "locked islocked lockedat lockedout islockedout accountlocked banned isbanned bannedat disabled isdisabled disabledat blocked isblocked blockedat "
        + "suspended issuspended suspendedat deleted isdeleted deletedat deactivated isdeactivated deactivatedat inactive isinactive");

    public static readonly Field LockedUntil = All(
        "lockedUntil",
        Combine(" account user login", "lock locked lockout lockedout banned ban blocked suspended suspension disabled", "until till end endsat enddate enddateutc"));

    public static readonly Field LockoutEnabled = Field.Of("lockoutEnabled", "lockoutenabled");
    public static readonly Field BanExpires = Field.Of("banExpires", "banexpires banexpiresat");
    public static readonly Field Active = All("active", "active isactive enabled isenabled accountnonlocked");
    public static readonly Field Status = All("status", "status accountstatus userstatus state");

    public static readonly Field SecondFactor = All("secondFactor", Combine(
        " is has use uses enable require requires", FactorWords, " enabled active on required confirmed verified enabledat confirmedat verifiedat")
        + " otpenabled isotpenabled otprequiredforlogin");

    /// <summary>Counts only where no column says whether the factor is on, since a secret may be left from an abandoned enrolment.</summary>
    public static readonly Field SecondFactorSecret = All(
        "secondFactorSecret",
        $"{Combine(" encrypted", $"{FactorWords} otp authenticator", "secret key secretkey secretencrypted seed")} {Combine("", FactorWords, "method type")}");

    /// <summary>Carried over if it is in base32.</summary>
    public static readonly Field TotpSecret = All("totpSecret", Combine("", $"{FactorWords} otp authenticator", "secret key secretkey seed"));

    /// <summary>The columns that a <see cref="Systems.SourceSystem"/> reads by its own rules.</summary>
    public static readonly Field Special = All("special", "");

    /// <summary>Columns that look like a lock or a second factor, and that the operator says are neither.</summary>
    public static readonly Field Ignore = All("ignore", "");

    public static readonly Field[] Fields =
    [
        Id, Email, Username, Name, FirstName, LastName, Image, Metadata, EmailVerified, CreatedAt, Password, Salt, Roles,
        Locked, LockedUntil, LockoutEnabled, BanExpires, Active, Status, SecondFactor, SecondFactorSecret, TotpSecret, Special, Ignore,
    ];

    public static bool IsKnown(string column) => Fields.Any(field => field.IsSpelled(column));

    public static bool Identifies(string column) => new[] { Id, Email, Username, Password }.Any(field => field.IsSpelled(column));

    private static Field All(string name, string spellings) => Field.Of(name, spellings) with { TakesAll = true };

    /// <summary>Every name made of one word from each list. A list that begins with a space may be skipped.</summary>
    private static string Combine(string before, string stems, string after) =>
        string.Join(' ', from first in before.Split(' ') from stem in stems.Split(' ') from last in after.Split(' ') select first + stem + last);
}
