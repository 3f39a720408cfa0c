using System.Text;

namespace Auth.Infrastructure.Passwords;

/// <summary>Why a value from another system's password column cannot be used.</summary>
public enum HashFault
{
    Missing,
    Unknown,
    Damaged,
    TooCostly,
}

/// <summary>A kind of password hash that an import can bring. Register one as a singleton, and keep it until none of its hashes is left.</summary>
public abstract class HashScheme
{
    /// <summary>Stored with each hash, so it never changes. It has no colon.</summary>
    public abstract string Name { get; }

    /// <summary>Whether <c>Auth__Passwords__LegacyPepper</c> may have been appended to the password.</summary>
    public virtual bool TakesPepper => false;

    /// <summary>Whether the text is meant to be a hash of this kind, whole or not.</summary>
    public abstract bool Recognises(string hash);

    /// <summary>Null if the hash can be checked. Anyone can make the server check it, so call it too costly if that takes over a few seconds.</summary>
    public abstract HashFault? Examine(string hash);

    /// <summary>Called only with a hash in which <see cref="Examine"/> found no fault.</summary>
    public abstract bool Verify(string password, string hash);

    /// <param name="stored">The hash as this server keeps it.</param>
    internal virtual bool Matches(string password, string pepper, string stored) => Examine(stored) is null && Verify(password + pepper, stored);

    /// <summary>The bcrypt work that a check does, if any.</summary>
    internal virtual int? BcryptCostOf(string stored) => null;

    /// <summary>False if the scheme ignores part of what was typed, which then must not become the password.</summary>
    internal virtual bool ReadsWhole(string password, string stored) => true;

    private protected static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>Takes either alphabet, with or without padding. Null if it is no Base64.</summary>
    internal static byte[]? FromBase64(string? text)
    {
        var (plain, bytes) = (text?.TrimEnd('=').Replace('-', '+').Replace('_', '/') ?? "", new byte[text?.Length ?? 0]);
        return text is not null && Convert.TryFromBase64String(plain.PadRight((plain.Length + 3) / 4 * 4, '='), bytes, out var length) ? bytes[..length] : null;
    }

    /// <param name="isTooCostly">Null for a hash that could not be parsed.</param>
    private protected static HashFault? FaultOf(bool? isTooCostly) => isTooCostly switch
    {
        null => HashFault.Damaged,
        true => HashFault.TooCostly,
        false => null,
    };
}
