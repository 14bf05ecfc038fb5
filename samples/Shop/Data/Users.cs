using Microsoft.AspNetCore.Identity;

namespace Shop.Data;

/// <summary>Accounts, with passwords hashed by ASP.NET Core Identity's salted PBKDF2.</summary>
public sealed class Users(Database database)
{
    public const string Admin = "admin";

    private readonly PasswordHasher<string> _hasher = new();

    /// <summary>Returns null if the name is taken. The admin's always is, even while there is no such account.</summary>
    public Account? Register(string name, string password)
    {
        using var connection = database.Open();
        return !name.Equals(Admin, StringComparison.OrdinalIgnoreCase)
            && connection.Execute($"INSERT OR IGNORE INTO users VALUES ({name}, {_hasher.HashPassword(name, password)}, 0)") > 0
            ? new Account(name, IsStaff: false)
            : null;
    }

    /// <summary>Returns null unless both name and password are right.</summary>
    public Account? Verify(string name, string password)
    {
        using var connection = database.Open();
        var found = connection.Query(
            $"SELECT name, staff, hash FROM users WHERE name = {name.Trim()}",
            row => (Account: new Account(row.GetString(0), row.GetBoolean(1)), Hash: row.GetString(2)));
        return found is [var (account, hash)] && _hasher.VerifyHashedPassword(name, hash, password) != PasswordVerificationResult.Failed ? account : null;
    }

    /// <summary>No password removes the account, so a database made in Development does not carry that password elsewhere.</summary>
    public void SetAdmin(string? password)
    {
        using var connection = database.Open();
        if (string.IsNullOrEmpty(password))
        {
            connection.Execute($"DELETE FROM users WHERE name = {Admin}");
        }
        else
        {
            connection.Execute($"INSERT OR REPLACE INTO users VALUES ({Admin}, {_hasher.HashPassword(Admin, password)}, 1)");
        }
    }
}
