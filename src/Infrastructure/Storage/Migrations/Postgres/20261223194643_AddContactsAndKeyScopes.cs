using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Auth.Infrastructure.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class AddContactsAndKeyScopes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "contact_email",
                table: "auth_users",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<string>(
                name: "scope",
                table: "auth_api_keys",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.CreateIndex(
                name: "ix_auth_users_contact_email",
                table: "auth_users",
                column: "contact_email",
                filter: "contact_email IS NOT NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "ix_auth_users_contact_email",
                table: "auth_users");

            migrationBuilder.DropColumn(
                name: "contact_email",
                table: "auth_users");

            migrationBuilder.DropColumn(
                name: "scope",
                table: "auth_api_keys");
        }
    }
}
