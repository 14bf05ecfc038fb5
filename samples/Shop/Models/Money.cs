using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace Shop.Models;

/// <summary>Amounts are decimal euros in the code and whole cents in the database.</summary>
public static class Money
{
    public static string Euros(this decimal amount) => "€" + amount.ToString("N2", CultureInfo.InvariantCulture);

    public static long ToCents(decimal amount) => (long)(amount * 100);

    public static decimal FromCents(long cents) => cents * 0.01m;
}

/// <summary>Refuses a fraction of a cent, which saving would drop.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class WholeCentsAttribute() : ValidationAttribute("{0} can have at most two decimals.")
{
    public override bool IsValid(object? value) => value is not decimal amount || decimal.Round(amount, 2) == amount;
}
