namespace Auth.Application.Requests;

/// <summary>Exempts a password that is being checked from the rule on storable text: old passwords obey no rule of ours.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class AsTypedAttribute : Attribute;
